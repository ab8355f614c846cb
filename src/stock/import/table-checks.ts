// Warnings about a table that was read as the rules say, but may not be what the user meant.
import { remembering } from '../../base/remember.js';
import { type Cell, cellText, folded, isBlank } from '../../tables/sheet.js';
import type { Issue } from '../model/issue.js';
import { KINDS, type Role } from '../model/kinds.js';
import type { Columns } from './columns.js';
import { type Entry, itemKey } from './entries.js';
import { headingMeans, meaningOf, separatesStock } from './headings.js';
import { findHeading, type Layout } from './layout.js';
import type { ReadOptions } from './options.js';
import { parseRate } from './terms.js';
import { amountsIn, type Column, type UnitColumn } from './values.js';
import { mentions, says } from './vocabulary.js';

function firstDifference(
  entries: readonly Entry[],
  column: number,
  blanksCount: boolean,
): { item: string; values: [string, string] } | undefined {
  const firstValue = new Map<string, string>();
  for (const { item, name, cells } of entries) {
    const [key, value] = [folded(item || name), cellText(cells[column])];
    if (value === '' && !blanksCount) continue;
    const first = firstValue.get(key) ?? value;
    firstValue.set(key, first);
    if (first !== value && folded(first) !== folded(value)) return { item: item || name, values: [first, value] };
  }
  return undefined;
}

/** Lots that a column marks as on hold, in quarantine or damaged: by its values, or by its heading and a yes. */
function unusableStock(entries: readonly Entry[], column: string, index: number): Issue | undefined {
  const isFlag = mentions(column, 'unusable');
  const isMarked = remembering((cell: Cell): boolean =>
    isFlag ? /[\p{L}1-9]/u.test(String(cell)) && !says(String(cell), 'no') : mentions(String(cell), 'unusable'),
  );
  const marked = entries.filter(({ cells }) => isMarked(cells[index] ?? ''));
  if (marked.length === 0) return undefined;
  const [value, rows] = [cellText(marked[0].cells[index]), marked.map(({ number }) => number)];
  return { code: 'unusable-stock', setting: 'where', column, value, rows };
}

/** Columns that keep an item's lots apart: its place or status, or even its name, strength or unit. */
function pooling(entries: readonly Entry[], { headings, candidates }: Layout, { where = {} }: ReadOptions): Issue[] {
  const chosen = Object.keys(where).map((heading) => findHeading(headings, heading));
  const used = Object.values(candidates).flat();
  return headings.flatMap((column, index) => {
    const isPlace = separatesStock(column) && !used.includes(index);
    const isName = index === candidates.name[0] && candidates.item.length > 0;
    if (chosen.includes(index) || !(isPlace || isName || headingMeans(column, 'variant'))) return [];
    const unusable = isPlace && unusableStock(entries, column, index);
    if (unusable) return unusable;
    const difference = !mentions(column, 'unusable') && firstDifference(entries, index, isPlace);
    return difference
      ? { code: isPlace ? 'pooled-places' : 'pooled-goods', setting: 'where', column, ...difference }
      : [];
  });
}

/** With no lot to go by, two equal rows may well be two boxes. */
function repeatedRows(entries: readonly Entry[], { candidates }: Layout): Issue[] {
  const [lot] = candidates.lot;
  const lots = new Map<Cell, Entry | Map<string, number>>();
  const wholeRow = (entry: Entry): string => `${itemKey(entry)}\n${entry.cells.map(cellText).join('\n')}`;
  const repeats: [row: number, first: number][] = [];
  for (const entry of lot === undefined ? [] : entries) {
    const label = entry.cells[lot];
    if (isBlank(label)) continue;
    const earlier = lots.get(label);
    // Most lots stand once, and their rows need not be compared.
    const seen = earlier instanceof Map ? earlier : earlier && new Map([[wholeRow(earlier), earlier.number]]);
    lots.set(label, seen ?? entry);
    const first = seen?.get(wholeRow(entry));
    if (first === undefined) seen?.set(wholeRow(entry), entry.number);
    else repeats.push([entry.number, first]);
  }
  return repeats.length === 0
    ? []
    : [{ code: 'repeated-rows', rows: repeats.map(([row]) => row), first: repeats[0][1] }];
}

/** A quantity that is counted in thousands, as in "Qty ('000)". */
function multiples({ quantity, use }: Columns): Issue[] {
  return [...quantity, use ?? []]
    .flat()
    .filter(({ heading }) => /[([].*(000|\bk\b)/i.test(heading.slice(0, 200)))
    .map(({ heading }) => ({ code: 'multiple-in-heading', column: heading }));
}

/** Beside a pack size: a price or a quantity that could be for packs, or loose units that the packs leave out. */
function unknownUnits(entries: readonly Entry[], { headings, candidates }: Layout, columns: Columns): Issue[] {
  const { pack, price } = columns;
  const [quantity] = columns.quantity;
  const sizeIn = ({ cells }: Entry): number => Number(pack?.value(cells[pack.index] ?? ''));
  const packed = pack ? entries.filter((entry) => sizeIn(entry) > 1) : [];
  const isOpen = (column: UnitColumn | undefined): column is UnitColumn =>
    column !== undefined && !column.unit && packed.some(({ cells }) => !isBlank(cells[column.index]));
  const isPack = remembering((cell: Cell): boolean => mentions(String(cell), 'packs'));
  const hasPackUnit = (): boolean =>
    headings.some(
      (heading, index) => headingMeans(heading, 'variant') && packed.some(({ cells }) => isPack(cells[index] ?? '')),
    );

  const found: Issue[] = [];
  if (isOpen(quantity) && (!meaningOf(quantity.heading, 'quantity') || hasPackUnit()))
    found.push({ code: 'unknown-unit', setting: 'columns', role: 'quantity', column: quantity.heading });
  if (isOpen(price) && (meaningOf(price.heading, 'price') ?? 'price') === 'price')
    found.push({ code: 'unknown-unit', setting: 'columns', role: 'price', column: price.heading });
  const used = Object.values(candidates).flat();
  const isLoose = (heading: string, index: number): boolean =>
    !used.includes(index) &&
    mentions(heading, 'units') &&
    packed.some(({ cells }) => Number(cells[index]) > 0) &&
    packed.every(
      (entry) => Number.isInteger(Number(entry.cells[index] ?? 0)) && !(Number(entry.cells[index]) >= sizeIn(entry)),
    );
  const loose = quantity?.unit === 'packs' ? headings.find(isLoose) : undefined;
  return loose === undefined ? found : [...found, { code: 'loose-units', column: loose }];
}

/** Second choices for the price, the rate and the expiry that disagree with the first. */
function rivalColumns(entries: readonly Entry[], { price, pack, quantity, use, expiry, rivals }: Columns): Issue[] {
  const found: Issue[] = [];
  const compare = (role: Role, taken: Column, rival: Column, differs: (entry: Entry, at: number) => boolean): void => {
    const row = entries.find(differs)?.number;
    if (row !== undefined)
      found.push({ code: 'rival-column', setting: 'columns', role, column: taken.heading, other: rival.heading, row });
  };
  // Exports round such figures.
  const isFar = (a: number, b: number): boolean => Math.abs(a - b) > 0.05 * Math.max(a, b) + 0.005;
  for (const rival of rivals.price) {
    const [prices, others] = [price as Column, rival].map((column) => amountsIn(column, entries));
    const factors = [pack, quantity[0]].flatMap((column) => (column ? [amountsIn(column, entries)] : []));
    // The price of a pack, or of the whole lot, is the same price.
    compare('price', price as Column, rival, (_, at) => {
      const [size = 1, count = 1] = factors.map((each) => each[at]);
      return [1, size, count, size * count].every(
        (factor) =>
          Number.isNaN(factor) || (isFar(prices[at], others[at] / factor) && isFar(prices[at] / factor, others[at])),
      );
    });
  }
  for (const rival of rivals.use) {
    compare('use', use as Column, rival, (entry) => {
      const [one, other] = [use, rival].map((column) => parseRate(column?.rate(entry)));
      return !!one && !!other && one.inPacks === other.inPacks && isFar(one.perDay.valueOf(), other.perDay.valueOf());
    });
  }
  // A sell-by date is meant to differ from a use-by date. Two plain expiries are not.
  for (const rival of expiry
    .slice(1)
    .filter(({ heading }) => meaningOf(heading, 'expiry') === meaningOf(expiry[0].heading, 'expiry'))) {
    compare('expiry', expiry[0], rival, ({ cells }) => {
      const [one, other] = [expiry[0], rival].map(({ value, index }) => value(cells[index]));
      return !!one && !!other && one.slice(0, 7) !== other.slice(0, 7);
    });
  }
  return found;
}

function uncountedOrders(
  entries: readonly Entry[],
  { headings, candidates }: Layout,
  { order, arrives }: Columns,
): Issue[] {
  const isCounted = (index: number, cells: Entry['cells']): boolean =>
    index === order?.quantity.index && arrives !== undefined && !isBlank(cells[arrives.index]);
  const column = headings.find(
    (heading, index) =>
      (index === order?.quantity.index || (mentions(heading, 'order') && !order)) &&
      !Object.values(candidates).some((found) => found.includes(index)) &&
      entries.some(({ cells }) => /[1-9]/.test(cellText(cells[index])) && !isCounted(index, cells)),
  );
  return column === undefined ? [] : [{ code: 'orders-not-counted', column }];
}

function aboutExpiries({ sheet }: Layout, entries: readonly Entry[], { expiry: [expiry] }: Columns): Issue[] {
  if (!expiry || entries.length === 0) return [];
  const cells = entries.map((entry) => entry.cells[expiry.index]);
  if (cells.every(isBlank)) return [{ code: 'no-expiries', column: expiry.heading }];
  if (sheet.separator && cells.at(-1) === undefined) return [{ code: 'cut-short' }];
  // A spreadsheet that expects the other order converts the dates that fit it, wrongly, and leaves the rest as text.
  const converted = cells.filter((cell) => cell instanceof Date);
  const maySwap = converted.length > 0 && converted.every((date) => date.getUTCDate() <= 12);
  if (!maySwap || !cells.some((cell) => typeof cell === 'string' && /^\d\d?\D\d\d?\D\d/.test(cell))) return [];
  return [{ code: 'swapped-dates', column: expiry.heading }];
}

export function checkTable(
  [layout, ...others]: readonly Layout[],
  entries: readonly Entry[],
  columns: Columns,
  options: ReadOptions,
): Issue[] {
  const { sheet } = layout;
  const { isInventory } = KINDS[options.kind ?? 'stock'];
  const warnings = [
    ...(isInventory ? pooling(entries, layout, options) : []),
    ...aboutExpiries(layout, entries, columns),
    ...repeatedRows(entries, layout),
    ...multiples(columns),
    ...unknownUnits(entries, layout, columns),
    ...rivalColumns(entries, columns),
  ];
  const rivals = others.filter(({ missing, body }) => missing.length === 0 && body.length > 0);
  if (rivals.length > 0) {
    const names = rivals.map((rival) => rival.sheet.name ?? '');
    warnings.push({ code: 'other-sheets', setting: 'sheet', sheet: sheet.name ?? '', others: names });
  }
  if (!layout.namesItems && entries.length > 1) warnings.push({ code: 'no-item-column', setting: 'columns' });
  return isInventory ? [...warnings, ...uncountedOrders(entries, layout, columns)] : warnings;
}
