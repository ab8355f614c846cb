import { printable } from '../base/quote.js';
import { listed } from '../base/words.js';
import { type Item, labelOf, type Placed } from './items.js';
import type { ItemFacts } from './plan-item.js';

const place = ({ item, name, file, row }: Placed): string => printable(`${item || name} (${file}, row ${row})`.trim());

/** One warning for all the rows that share a doubt, or none. */
export function aboutRows(doubt: string, rows: readonly Placed[]): string[] {
  return rows.length === 0 ? [] : [`${doubt}: ${listed(rows.map(place))}.`];
}

/** Items that a stray space or full stop may have split in two. */
export function lookAlikes(items: Iterable<Item>): string[] {
  const seen = new Set<string>();
  const repeats = [...items].filter((item) => {
    const key = labelOf(item)
      .toLowerCase()
      .replace(/[\s_'"-]|[.,;:](?!\d)/g, '');
    return item.stock.length > 0 && seen.size === seen.add(key).size;
  });
  return aboutRows(
    'Planned as its own item, although only spaces or punctuation set it apart from another',
    repeats.map(({ stock }) => stock[0]),
  );
}

/** What was planned, but may not be what the keeper meant. */
export function doubtsAbout(items: readonly ItemFacts[], today: number): string[] {
  const lists = items.flatMap(({ lots, offer = [] }) => [lots, offer]);
  const undated = lists
    .filter((lots) => lots.some(({ source }) => source.expiry))
    .flatMap((lots) => lots.filter(({ source, quantity }) => !source.expiry && quantity.n > 0n));
  const overdue = items.flatMap(({ lots }) => lots.filter(({ arrives = today }) => arrives < today));
  const scheduled = items.flatMap(({ offer = [] }) => offer.filter(({ arrives }) => arrives !== undefined));
  const ancient = lists.flatMap((lots) =>
    lots.filter(({ expiry, quantity }) => expiry < today - 5 * 365 && quantity.n > 0n),
  );
  const doubts = [
    ['An expiry more than five years ago may be mistyped, or have its year first (write all four digits)', ancient],
    ['A blank expiry among dated lots is planned as never expiring, but the date may be missing', undated],
    ['An arrival before today is planned as on hand, but the order may be overdue', overdue],
    ["The whole offer is planned as arriving on the delivery day, whatever its lines' own dates", scheduled],
  ] as const;
  return doubts.flatMap(([doubt, lots]) =>
    aboutRows(
      doubt,
      lots.map(({ source }) => source),
    ),
  );
}
