import type Fraction from 'fraction.js';
import { quote } from '../base/quote.js';
import { exact } from './exact.js';
import type { Item, Placed } from './items.js';
import { isGiven } from './lots.js';
import { parseRate, RATE_FORM } from './terms.js';

export interface Fault {
  readonly source: Placed;
  readonly cause: string;
}

/** How every cause begins that is about a rate which was given. */
const ITS_USE = 'its use';
export const NO_RATE = 'no rate of use is given';

export const isAboutRate = ({ cause }: { cause: string }): boolean => cause === NO_RATE || cause.startsWith(ITS_USE);

const hasRate = ({ use }: Placed): boolean => isGiven(use);

function packOf({ stock, offer }: Item): Fraction | undefined {
  const sizes = new Set([...stock, ...offer].map(({ pack }) => pack).filter((pack) => pack !== undefined));
  return sizes.size === 1 ? exact([...sizes][0]) : undefined;
}

/** Units a day: from `given`, else from the item's rows of rates, else from its lots. */
export function dailyUse(item: Item, given: string | undefined): Fraction | Fault {
  const first = item.stock[0] ?? item.rates[0] ?? item.offer[0];
  const unreadable = given === undefined && item.rates.find(({ fault }) => fault !== undefined);
  if (unreadable) return { source: unreadable, cause: unreadable.fault as string };
  const rows =
    given === undefined
      ? item.rates.some(hasRate)
        ? item.rates
        : item.stock
      : [{ ...first, use: given, pack: undefined }];

  let agreed: { source: Placed; perDay: Fraction } | undefined;
  let itemPack: Fraction | undefined;
  for (const source of rows.filter(hasRate)) {
    if (source.use === agreed?.source.use && source.pack === agreed?.source.pack) continue;
    const rate = parseRate(source.use);
    if (!rate)
      return {
        source,
        cause: `${ITS_USE} ${given === undefined ? '' : 'as typed, '}${quote(String(source.use))}${given === undefined ? '' : ','} is not ${RATE_FORM}`,
      };
    if (rate.inPacks) itemPack ??= packOf(item);
    const units = rate.inPacks ? (exact(source.pack) ?? itemPack) : 1;
    if (!units) return { source, cause: `${ITS_USE} is in packs, but it has no single pack size` };
    const perDay = rate.perDay.mul(units);
    agreed ??= { source, perDay };
    if (!agreed.perDay.equals(perDay)) {
      return {
        source,
        cause: `${ITS_USE} is ${source.use} here, but ${agreed.source.use} in row ${agreed.source.row}`,
      };
    }
  }
  return agreed?.perDay ?? { source: first, cause: NO_RATE };
}
