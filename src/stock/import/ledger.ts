// Tells a ledger of movements from a list of lots.
import { readNumber } from '../../tables/numbers.js';
import { cellText } from '../../tables/sheet.js';
import { type Issue, Refusal } from '../model/issue.js';
import { type Entry, itemKey } from './entries.js';
import { headingMeans, meaningOf, separatesStock } from './headings.js';
import type { Meaning } from './languages/language.js';
import type { Layout } from './layout.js';
import { isNear } from './values.js';

type Pair = readonly [earlier: Entry, later: Entry];

/** Each entry with the one before it that has the same item, and the same text in these columns. */
function successions(entries: readonly Entry[], columns: readonly number[]): Pair[] {
  const last = new Map<string, Entry>();
  return entries.flatMap((entry): Pair[] => {
    const key = [itemKey(entry), ...columns.map((column) => cellText(entry.cells[column]))].join('\n');
    const earlier = last.get(key);
    last.set(key, entry);
    return earlier ? [[earlier, entry]] : [];
  });
}

/** Refuses a ledger. Warns where the signs are weaker, or where the user named the quantity. */
export function checkForLedger({ headings, candidates }: Layout, entries: readonly Entry[], isNamed: boolean): Issue[] {
  const meanings: Meaning[] = ['date', 'received', 'issued', 'change', 'movement'];
  const [date, received, issued, change, movement] = meanings.map((meaning) =>
    headings.findIndex((heading) => headingMeans(heading, meaning)),
  );
  const [quantity] = candidates.quantity;
  const hasFlows = issued >= 0 || change >= 0;
  if (quantity === undefined || (date < 0 && !hasFlows)) return [];

  const amount = ({ cells }: Entry, column: number): number => {
    const { point, comma } = readNumber(cells[column] ?? '');
    return Number(point ?? comma ?? 0);
  };
  const flow = (entry: Entry): number =>
    amount(entry, change) + amount(entry, received) - Math.abs(amount(entry, issued));
  const follows = (before: Entry, after: Entry): boolean =>
    amount(before, quantity) !== 0 &&
    flow(after) !== 0 &&
    isNear(amount(before, quantity) + flow(after), amount(after, quantity));
  const differIn = (column: number) => (pair: Pair) =>
    cellText(pair[0].cells[column]) !== cellText(pair[1].cells[column]);

  const lot = [...candidates.lot.slice(0, 1), ...candidates.expiry.slice(0, 1)];
  const places = [...headings.keys()].filter((column) => separatesStock(headings[column]));
  // A balance may run for a lot or for its item, in a place or in all, and the newest line may come first.
  const running = (hasFlows ? [[...lot, ...places], lot, places, []] : []).flatMap((columns) => {
    const pairs = successions(entries, columns);
    const chained = pairs.filter(([one, other]) => follows(one, other) || follows(other, one));
    return 2 * chained.length >= pairs.length ? chained.slice(0, 1) : [];
  });
  const sameLot = date < 0 ? [] : successions(entries, [...lot, ...places]);
  const later = sameLot.find(differIn(date));
  const isBalance = meaningOf(headings[quantity], 'quantity') === 'balance';
  const proof = running[0] ?? sameLot.find(differIn(movement)) ?? (hasFlows || isBalance ? later : undefined);
  const pair = proof ?? (lot.length > 0 ? later : undefined);
  if (!pair) return [];
  const facts = { column: headings[quantity], rows: [pair[0].number, pair[1].number] as const };
  if (proof && !isNamed) throw new Refusal({ code: 'ledger', ...facts });
  return [{ code: 'maybe-ledger', ...facts }];
}
