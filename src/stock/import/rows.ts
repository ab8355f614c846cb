import type Fraction from 'fraction.js';
import { toIso } from '../../base/calendar.js';
import { NEVER } from '../../tables/dates.js';
import { type Cell, cellText, isBlank } from '../../tables/sheet.js';
import { exact } from '../model/amounts.js';
import type { Issue } from '../model/issue.js';
import { type FileKind, KINDS } from '../model/kinds.js';
import type { SourceRow } from '../model/lot.js';
import type { Amount } from '../model/request.js';
import type { Columns } from './columns.js';
import type { Entry } from './entries.js';
import type { Layout } from './layout.js';
import { textIn } from './row-kinds.js';
import { type Column, type NumberColumn, toAmount, type UnitColumn } from './values.js';
import { priorityNamed, says } from './vocabulary.js';

const NEVER_FROM = toIso(NEVER);
const CRUMB = 1e-9;

type Cells = readonly Cell[];

export const isFilled = <Given extends Column>(column: Given | undefined, cells: Cells): column is Given =>
  column !== undefined && !isBlank(cells[column.index]);

export const valueIn = (column: Column | undefined, cells: Cells): string | undefined =>
  isFilled(column, cells) ? column.value(cells[column.index]) : undefined;

export const amountIn = (column: NumberColumn | undefined, cells: Cells): Amount | undefined =>
  isFilled(column, cells) ? column.amount(cells[column.index]) : undefined;

export function faultIn(
  column: Column | undefined,
  cells: Cells,
  value: unknown,
  expected: (Issue & { code: 'unreadable-cell' })['expected'],
): Issue | undefined {
  if (value !== undefined || !isFilled(column, cells)) return undefined;
  return { code: 'unreadable-cell', column: column.heading, text: cellText(cells[column.index]), expected };
}

/** As a decimal, unless only a fraction is exact. */
export function written(value: Fraction | undefined): Amount | undefined {
  return value && toAmount(exact(value.valueOf())?.equals(value) ? String(value.valueOf()) : value.toFraction());
}

/** Sums in floating point leave crumbs, such as -2.2e-16 for nothing and 3.9999999999999996 for 4. */
export function withoutCrumbs(amount: Amount | undefined): Amount | undefined {
  if (amount === undefined) return undefined;
  if (typeof amount === 'number') return Math.abs(amount) < CRUMB ? 0 : amount;
  if (!/[.e]/i.test(amount)) return amount;
  const value = Number(amount);
  return Math.abs(value) < CRUMB ? 0 : amount.length > 16 ? toAmount(String(Number(value.toPrecision(15)))) : amount;
}

/** The first date among the columns. An unreadable cell before it is a fault, and "never" yields to it. */
function expiryIn(columns: readonly Column[], cells: Cells): string | Issue | undefined {
  let never: string | undefined;
  for (const column of columns) {
    if (!isFilled(column, cells)) continue;
    const date = column.value(cells[column.index]);
    if (date !== undefined && date < NEVER_FROM) return date;
    if (date === undefined && !says(cellText(cells[column.index]), 'never'))
      return faultIn(column, cells, date, 'date');
    never ??= date ?? '9999-12-31';
  }
  return never;
}

/** Nothing if all are blank. What is no number is kept as it is written: the planner reads `620/3`, and refuses the rest. */
function monthsIn(seasons: readonly NumberColumn[], cells: Cells): Amount[] | undefined {
  if (!seasons.some((column) => isFilled(column, cells))) return undefined;
  return seasons.map((column) => amountIn(column, cells) ?? cellText(cells[column.index]));
}

/** What a row's stock and its order share: the pack size, as written and if usable, and the price of a unit. */
interface Packing {
  readonly pack?: Amount;
  readonly size?: Fraction;
  readonly price?: Amount;
}

export interface TypedRows {
  readonly rows: SourceRow[];
  /** The numbers of those whose price could not be read. */
  readonly unpriced: number[];
}

/** A row for each lot, in units. */
export function rowsOf(
  entries: readonly Entry[],
  { candidates }: Layout,
  columns: Columns,
  { file, kind }: { file: string; kind: FileKind },
): TypedRows {
  const { quantity: quantities, onShelf, order } = columns;
  const isInPacks = (column: UnitColumn | undefined): boolean => columns.pack !== undefined && column?.unit === 'packs';
  const packsAreUnits = !columns.pack && quantities[0]?.unit === 'packs';
  const { hasWholePacks } = KINDS[kind];
  const lotIn = textIn(candidates.lot[0]);
  const [supplierIn, priorityIn] = [textIn(candidates.supplier[0]), textIn(candidates.priority[0])];
  const hasMore = [candidates.minimum, candidates.supplier, candidates.priority, columns.seasons].some(
    ({ length }) => length > 0,
  );
  const orderExpiry = order?.expiry ? [order.expiry] : [];
  const { rows, unpriced }: TypedRows = { rows: [], unpriced: [] };

  const unitsIn = (column: UnitColumn | undefined, cells: Cells, size: Fraction | undefined): Amount | undefined => {
    const count = withoutCrumbs(amountIn(column, cells));
    return size && isInPacks(column) ? (written(exact(count)?.mul(size)) ?? count) : count;
  };
  const lotFrom = (
    entry: Entry,
    { pack, size, price }: Packing,
    counted: UnitColumn | undefined,
    expiries: readonly Column[],
    arrival?: Column,
  ): SourceRow => {
    const { cells } = entry;
    const quantity = unitsIn(counted, cells, size);
    const expiry = expiryIn(expiries, cells);
    const arrives = valueIn(arrival, cells);
    const minimum = unitsIn(columns.minimum, cells, size);
    const row: SourceRow = {
      item: entry.item,
      name: entry.name,
      store: entry.store,
      lot: counted && counted === order?.quantity ? '' : lotIn(entry),
      quantity,
      expiry: typeof expiry === 'object' ? undefined : expiry,
      arrives,
      pack: packsAreUnits ? 1 : hasWholePacks || size ? pack : undefined,
      price,
      use: columns.use?.rate(entry) || undefined,
      file,
      row: entry.number,
      fault:
        entry.fault ??
        faultIn(counted, cells, quantity, 'number') ??
        (typeof expiry === 'object' ? expiry : undefined) ??
        faultIn(columns.minimum, cells, minimum, 'number') ??
        faultIn(arrival, cells, arrives, 'date') ??
        (hasWholePacks ? faultIn(columns.pack, cells, pack, 'pack size') : undefined) ??
        (isInPacks(counted) && !size && quantity !== 0 ? { code: 'no-pack-size' } : undefined),
    };
    if (!hasMore) return row;
    const priority = priorityIn(entry) || undefined;
    return Object.assign(row, {
      months: monthsIn(columns.seasons, cells),
      minimum,
      supplier: supplierIn(entry) || undefined,
      priority: priority && (priorityNamed(priority) ?? priority),
    });
  };

  for (const entry of entries) {
    const { number, cells } = entry;
    const pack = amountIn(columns.pack, cells);
    const size = pack !== undefined && Number(pack) > 0 ? exact(pack) : undefined;
    const asked = amountIn(columns.price, cells);
    const isPrice = asked !== undefined && Number(asked) >= 0;
    const price = isPrice ? (isInPacks(columns.price) ? size && written(exact(asked)?.div(size)) : asked) : undefined;
    if (price === undefined && isFilled(columns.price, cells)) unpriced.push(number);
    const packing = { pack, size, price };

    const counted = quantities.find((column) => isFilled(column, cells));
    const isOrdered = isFilled(order?.quantity, cells) && unitsIn(order.quantity, cells, size) !== 0;
    const hasOrder = isOrdered && isFilled(columns.arrives, cells);
    if (counted || !hasOrder) {
      const lot = lotFrom(
        entry,
        packing,
        counted ?? quantities[0],
        columns.expiry,
        order ? undefined : columns.arrives,
      );
      const isAvailable = onShelf && counted === quantities.findLast((column) => column !== onShelf);
      rows.push(isAvailable ? { ...lot, onShelf: unitsIn(onShelf, cells, size) } : lot);
    }
    if (!hasOrder) continue;
    // A row with no stock has only the order for its expiry to belong to.
    const expiries = counted ? orderExpiry : [...orderExpiry, ...columns.expiry];
    rows.push({ ...lotFrom(entry, packing, order.quantity, expiries, columns.arrives), besideCount: true });
  }
  return { rows, unpriced };
}
