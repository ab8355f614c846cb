// Chooses among a table's quantity columns by what they hold, and says where another choice would change the figures.
import { maybeRepeated } from '../../base/repeats.js';
import { isBlank } from '../../tables/sheet.js';
import type { Issue } from '../model/issue.js';
import { type Entry, itemKey } from './entries.js';
import { headingMeans, meaningOf } from './headings.js';
import type { Meaning } from './languages/language.js';
import type { Layout } from './layout.js';
import { amountsIn, isNear, type NumberColumn, numberIn, type UnitColumn } from './values.js';

export interface Quantities {
  /** The first that is filled in a row counts. */
  readonly counted: readonly UnitColumn[];
  /** What is on hand, where `counted` is what is available. */
  readonly onShelf?: UnitColumn;
  readonly notes: readonly Issue[];
  readonly warnings: readonly Issue[];
}

interface Candidate {
  readonly column: UnitColumn;
  readonly meaning?: Meaning;
  /** For each entry. NaN where it is blank or unreadable. */
  readonly units: Float64Array;
}

const GLANCE = 50_000;

/** The places of each item's entries, for the items that have several. */
function itemsWithLots(entries: readonly Entry[]): number[][] {
  const places = new Map<string, number[]>();
  for (const at of maybeRepeated([...entries.keys()], (at) => itemKey(entries[at]))) {
    const key = itemKey(entries[at]);
    if (!places.get(key)?.push(at)) places.set(key, [at]);
  }
  return [...places.values()].filter(({ length }) => length > 1);
}

/** Most files soon show that their quantity is no item's total, and need not be grouped by item. */
function differsWithinItem(unitsAt: (at: number) => number, entries: readonly Entry[]): boolean {
  const firsts = new Map<string, number>();
  return entries.slice(0, GLANCE).some((entry, at) => {
    const key = itemKey(entry);
    const first = firsts.get(key);
    const units = unitsAt(at);
    if (first === undefined) firsts.set(key, units);
    return first !== undefined && first !== units && !Number.isNaN(units);
  });
}

/** An item's total is written beside each of its lots, or beside the first alone. */
const repeats = (units: Float64Array, items: readonly number[][]): boolean =>
  items.length > 0 &&
  items.every((lots) => lots.every((at) => units[at] === units[lots[0]] || Number.isNaN(units[at])));

const sumOver = (units: Float64Array, lots: readonly number[]): number =>
  lots.reduce((sum, at) => sum + (units[at] || 0), 0);

/** Whether `total` repeats a figure that takes in all of `part`. It may also take in lots that the file leaves out. */
function isTotalOf(total: Float64Array, part: Float64Array, items: readonly number[][], exactly: boolean): boolean {
  const isSum = (lots: readonly number[]): boolean => isNear(total[lots[0]], sumOver(part, lots));
  const isMore = (lots: readonly number[]): boolean => isSum(lots) || total[lots[0]] > sumOver(part, lots);
  const differs = (lots: readonly number[]): boolean => lots.some((at) => part[at] > 0 && part[at] !== total[lots[0]]);
  if (!repeats(total, items) || !items.some(differs)) return false;
  return items.every(isSum) || (!exactly && items.every(isMore) && !repeats(part, items));
}

/** A quantity that another column repeats times the pack size is in packs, whatever its heading. */
function withUnitsProved(columns: readonly UnitColumn[], entries: readonly Entry[], sizes?: Float64Array): Candidate[] {
  const amounts = columns.map((column) => amountsIn(column, entries));
  return columns.map((column, i) => {
    const inUnits = sizes ? amounts[i].map((amount, at) => amount * sizes[at]) : amounts[i];
    const isProved =
      sizes !== undefined &&
      column.unit === undefined &&
      inUnits.some((units, at) => units > 0 && sizes[at] > 1) &&
      columns.some(
        ({ unit, heading }, other) =>
          unit !== 'packs' &&
          meaningOf(heading, 'quantity') !== 'amount' &&
          inUnits.every((units, at) => Number.isNaN(units) || isNear(units, amounts[other][at])),
      );
    const unit = isProved ? 'packs' : column.unit;
    return {
      column: { ...column, unit },
      meaning: meaningOf(column.heading, 'quantity'),
      units: unit === 'packs' ? inUnits : amounts[i],
    };
  });
}

/** A lone quantity that never differs between an item's lots may be the item's total. */
function doubtAboutTotal(
  { column, meaning, units }: Candidate,
  entries: readonly Entry[],
  items: readonly number[][],
  { headings }: Layout,
): Issue[] {
  const filled = items.filter((lots) => lots.every((at) => units[at] > 0));
  if (filled.length === 0 || !repeats(units, items)) return [];
  const other = headings.find((_, index) =>
    isTotalOf(
      units,
      Float64Array.from(entries, ({ cells }) => Number(cells[index])),
      items,
      true,
    ),
  );
  // Equal lots are common enough, so only a pattern across unlike items is a sign.
  const isPattern = new Set(filled.map(([first]) => units[first])).size >= 3;
  const isCalledTotal = meaning === 'total' && /\s/.test(column.heading);
  if (other === undefined && !isPattern && !isCalledTotal) return [];
  const { item, name } = entries[filled[0][0]];
  return [{ code: 'maybe-item-total', setting: 'columns', column: column.heading, other, item: item || name }];
}

/** `columns` are those whose headings fit, best first. */
export function chooseQuantities(
  columns: readonly UnitColumn[],
  pack: NumberColumn | undefined,
  entries: readonly Entry[],
  layout: Layout,
  isNamed: boolean,
): Quantities {
  const [notes, warnings]: Issue[][] = [[], []];
  const isEvident =
    columns.length === 1 && !pack && differsWithinItem((at) => numberIn(columns[0], entries[at]), entries);
  if (columns.length === 0 || isNamed || isEvident) return { counted: columns, notes, warnings };
  const sizes = pack && amountsIn(pack, entries);
  // With no pack size, a count of packs can be neither used nor compared.
  const usable = columns.filter(
    ({ unit, heading }) => (pack || unit !== 'packs') && meaningOf(heading, 'quantity') !== 'amount',
  );
  const all = withUnitsProved(usable.length > 0 ? usable : columns.slice(0, 1), entries, sizes);
  const mayBeTotal = layout.namesItems && (all.length > 1 || !differsWithinItem((at) => all[0].units[at], entries));
  const items = mayBeTotal ? itemsWithLots(entries) : [];

  const [books, counts] = [false, true].map((wanted) =>
    all.filter(({ meaning }) => (meaning === 'counted') === wanted),
  );
  const isTotal = (each: Candidate): boolean =>
    books.some((part) => part !== each && isTotalOf(each.units, part.units, items, part.meaning === 'available'));
  const lots = books.filter((each) => !isTotal(each));
  const [main = counts[0]] = lots;
  const pair = (one: Candidate, other: Candidate) => ({ column: one.column.heading, other: other.column.heading });
  if (books[0] && books[0] !== main) notes.push({ code: 'item-total', ...pair(books[0], main) });
  if (all.length === 1) warnings.push(...doubtAboutTotal(main, entries, items, layout));

  let count = main === counts[0] ? undefined : counts[0];
  if (count) {
    const { units } = count;
    const expected = [...units.keys()].filter((at) => main.units[at] > 0 && !Number.isNaN(units[at]));
    const missing = expected.filter((at) => units[at] === 0).length;
    const wasMade = missing === 0 || units.some((found) => found > 0);
    if (!wasMade || (missing > 1 && missing > expected.length / 2))
      warnings.push({
        code: wasMade ? 'mostly-zero-count' : 'count-not-made',
        setting: 'columns',
        ...pair(count, main),
      });
    if (!wasMade) count = undefined;
  }

  const isOnShelf = ({ meaning, units }: Candidate): boolean =>
    main.meaning === 'available' && meaning !== 'available' && !units.some((held, at) => held < main.units[at]);
  const onShelf = lots.find(isOnShelf);
  // Beside what was issued, a plain quantity is what came in.
  const hasIssues = layout.headings.some((heading) => headingMeans(heading, 'issued'));
  for (const rival of lots.slice(1)) {
    if (isOnShelf(rival) || (hasIssues && rival.meaning === 'quantity')) continue;
    const at = rival.units.findIndex(
      (units, i) => !Number.isNaN(units + main.units[i]) && !isNear(units, main.units[i]),
    );
    if (at >= 0)
      warnings.push({
        code: 'rival-column',
        setting: 'columns',
        role: 'quantity',
        ...pair(main, rival),
        row: entries[at].number,
      });
  }
  const standIn = onShelf && entries.some(({ cells }) => isBlank(cells[main.column.index])) ? onShelf : undefined;
  const counted = [count, main, standIn].flatMap((each) => each?.column ?? []);
  return { counted, onShelf: onShelf?.column, notes, warnings };
}
