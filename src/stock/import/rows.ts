import type Fraction from 'fraction.js';
import { type Cell, cellText, isBlank } from '../../tables/sheet.js';
import { exact } from '../model/amounts.js';
import type { Issue } from '../model/issue.js';
import { type FileKind, KINDS } from '../model/kinds.js';
import type { SourceRow } from '../model/lot.js';
import type { Amount } from '../model/request.js';
import type { Columns } from './columns.js';
import type { Entry } from './entries.js';
import { saysPacks } from './headings.js';
import type { Layout } from './layout.js';
import { textIn } from './row-kinds.js';
import type { Column } from './values.js';
import { says } from './vocabulary.js';

type Cells = readonly Cell[];

const isFilled = (column: Column | undefined, cells: Cells): column is Column =>
  column !== undefined && !isBlank(cells[column.index]);

const valueIn = (column: Column | undefined, cells: Cells): string | undefined =>
  isFilled(column, cells) ? column.value(cells[column.index]) : undefined;

function faultIn(
  column: Column | undefined,
  cells: Cells,
  value: string | undefined,
  expected: (Issue & { code: 'unreadable-cell' })['expected'],
): Issue | undefined {
  if (value !== undefined || !isFilled(column, cells)) return undefined;
  return { code: 'unreadable-cell', column: column.heading, text: cellText(cells[column.index]), expected };
}

/** As a decimal, unless only a fraction is exact. */
function written(value: Fraction | undefined): string | undefined {
  return value && (exact(value.valueOf())?.equals(value) ? String(value.valueOf()) : value.toFraction());
}

/** A number wherever that loses nothing. */
function toAmount(text: string | undefined): Amount | undefined {
  return text !== undefined && text.length <= 15 && !text.includes('/') ? Number(text) : text;
}

function expiryIn(column: Column | undefined, cells: Cells): string | undefined {
  if (!isFilled(column, cells)) return undefined;
  return column.value(cells[column.index]) ?? (says(cellText(cells[column.index]), 'never') ? '9999-12-31' : undefined);
}

/** Typed rows, in units, and the rows whose price could not be read. */
export function rowsOf(
  entries: readonly Entry[],
  { candidates }: Layout,
  columns: Columns,
  { file, kind }: { file: string; kind: FileKind },
): { rows: SourceRow[]; unpriced: number[] } {
  const [first, second] = columns.quantity;
  const [firstInPacks, secondInPacks, priceInPacks] = [first, second, columns.price].map(
    (column) => column && columns.pack && saysPacks(column.heading),
  );
  const packsAreUnits = first && !columns.pack && saysPacks(first.heading);
  const { hasWholePacks } = KINDS[kind];
  const lotIn = textIn(candidates.lot[0]);
  const unpriced: number[] = [];
  const rows = entries.map((entry): SourceRow => {
    const { number, cells } = entry;
    const [counted, inPacks] =
      isFilled(second, cells) && !isFilled(first, cells) ? [second, secondInPacks] : [first, firstInPacks];
    const count = valueIn(counted, cells);
    const expiry = expiryIn(columns.expiry, cells);
    const arrives = valueIn(columns.arrives, cells);
    const pack = valueIn(columns.pack, cells);
    const size = Number(pack) > 0 ? exact(pack) : undefined;
    const asked = valueIn(columns.price, cells);
    const price = Number(asked) >= 0 ? (priceInPacks ? size && written(exact(asked)?.div(size)) : asked) : undefined;
    if (price === undefined && isFilled(columns.price, cells)) unpriced.push(number);
    return {
      item: entry.item,
      name: entry.name,
      lot: lotIn(entry),
      quantity: toAmount(inPacks && size ? (written(exact(count)?.mul(size)) ?? count) : count),
      expiry,
      arrives,
      pack: packsAreUnits ? 1 : hasWholePacks || size ? toAmount(pack) : undefined,
      price: toAmount(price),
      use: columns.use?.rate(entry) || undefined,
      file,
      row: number,
      fault:
        entry.fault ??
        faultIn(counted, cells, count, 'number') ??
        faultIn(columns.expiry, cells, expiry, 'date') ??
        faultIn(columns.arrives, cells, arrives, 'date') ??
        (hasWholePacks ? faultIn(columns.pack, cells, pack, 'pack size') : undefined) ??
        (inPacks && !size && Number(count) !== 0 ? { code: 'no-pack-size' } : undefined),
    };
  });
  return { rows, unpriced };
}
