import type Fraction from 'fraction.js';
import { exact } from '../model/amounts.js';
import type { Issue } from '../model/issue.js';
import type { SourceRow } from '../model/lot.js';
import type { Item } from './items.js';
import { isGiven } from './lots.js';
import { parseRate } from './terms.js';

export interface Fault {
  readonly source: SourceRow;
  readonly issue: Issue;
}

const hasRate = ({ use }: SourceRow): boolean => isGiven(use);

/** The item's pack size, if all its rows that have one agree. */
function packOf({ stock, offer }: Item): Fraction | undefined {
  const sizes = [...stock, ...offer].filter(({ pack }) => isGiven(pack)).map(({ pack }) => exact(pack));
  return sizes.every((size) => size && sizes[0]?.equals(size)) ? sizes[0] : undefined;
}

/** Units a day: from `typed`, else from the item's rows of rates, else from its lots. */
export function dailyUse(item: Item, typed: string | undefined): Fraction | Fault {
  const first = item.stock[0] ?? item.rates[0] ?? item.offer[0];
  const isTyped = typed !== undefined;
  const unreadable = isTyped ? undefined : item.rates.find(({ fault }) => fault);
  if (unreadable?.fault) return { source: unreadable, issue: unreadable.fault };
  const inFiles = item.rates.some(hasRate) ? item.rates : item.stock;

  let agreed: { source: SourceRow; perDay: Fraction } | undefined;
  let itemPack: Fraction | undefined;
  for (const source of (isTyped ? [{ ...first, use: typed, pack: undefined }] : inFiles).filter(hasRate)) {
    if (source.use === agreed?.source.use && source.pack === agreed?.source.pack) continue;
    const rate = parseRate(source.use);
    if (!rate) return { source, issue: { code: 'bad-rate', rate: String(source.use), isTyped } };
    if (rate.inPacks) itemPack ??= packOf(item);
    const units = rate.inPacks ? (exact(source.pack) ?? itemPack) : 1;
    if (!units) return { source, issue: { code: 'rate-in-packs' } };
    const perDay = rate.perDay.mul(units);
    agreed ??= { source, perDay };
    if (agreed.perDay.equals(perDay)) continue;
    const other = { text: String(agreed.source.use), row: agreed.source.row };
    const otherFile = agreed.source.file === source.file ? undefined : agreed.source.file;
    return { source, issue: { code: 'rates-differ', rate: String(source.use), other, otherFile } };
  }
  return agreed?.perDay ?? { source: first, issue: { code: 'no-rate' } };
}
