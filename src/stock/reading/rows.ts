import { cellText, isBlank } from '../../tables/sheet.js';
import { quote } from '../../text/quote.js';
import { exact } from '../exact.js';
import type { Amount, StockRow } from '../types.js';
import type { Columns } from './columns.js';
import type { Entry } from './entries.js';
import { saysPacks } from './headings.js';
import type { Layout } from './layout.js';
import type { FileKind } from './options.js';
import type { Column } from './values.js';

const SAYS_NEVER = /^(never|no expiry|no expiration|does not expire|non[ -]?expiring)$/i;

/** A number wherever that loses nothing. */
function toAmount(text: string | undefined): Amount | undefined {
  return text !== undefined && text.length <= 15 && !text.includes('/') ? Number(text) : text;
}

/** Typed rows, in units, and the rows whose price could not be read. */
export function rowsOf(
  entries: readonly Entry[],
  { candidates }: Layout,
  columns: Columns,
  { file, kind }: { file: string; kind: FileKind },
): { rows: StockRow[]; unpriced: number[] } {
  const inPacks = new Set(
    [...columns.quantity, columns.price].filter((column) => column && columns.pack && saysPacks(column.heading)),
  );
  const unpriced: number[] = [];
  const rows = entries.map((entry): StockRow => {
    const { number, cells, item, name } = entry;
    let { fault } = entry;
    const read = (column: Column | undefined, what: string): string | undefined => {
      if (!column || isBlank(cells[column.index])) return undefined;
      const value = column.value(cells[column.index]);
      if (value === undefined)
        fault ??= `${quote(cellText(cells[column.index]))} under ${quote(column.heading)} cannot be read as ${what}`;
      return value;
    };
    const quietly = (column: Column | undefined): string | undefined => column?.value(cells[column.index]);

    const counted = columns.quantity.find(({ index }) => !isBlank(cells[index]));
    let quantity = read(counted, 'a number');
    let price = quietly(columns.price);
    const pack = kind === 'offer' || inPacks.has(counted) ? read(columns.pack, 'a pack size') : quietly(columns.pack);
    const size = exact(pack);
    const usableSize = size && size.valueOf() > 0 ? size : undefined;
    if (inPacks.has(counted) && quantity !== undefined) {
      if (usableSize) quantity = exact(quantity)?.mul(usableSize).toFraction() ?? quantity;
      else fault ??= 'the quantity is in packs, but the row has no pack size above 0';
    }
    if (inPacks.has(columns.price)) price = usableSize && exact(price)?.div(usableSize).toFraction();
    if (price?.startsWith('-')) price = undefined;
    if (columns.price && price === undefined && !isBlank(cells[columns.price.index])) unpriced.push(number);

    const neverExpires =
      columns.expiry && !quietly(columns.expiry) && SAYS_NEVER.test(cellText(cells[columns.expiry.index]));
    return {
      item,
      name,
      lot: cellText(cells[candidates.lot[0]]),
      quantity: toAmount(quantity),
      expiry: neverExpires ? '9999-12-31' : read(columns.expiry, 'a date'),
      arrives: read(columns.arrives, 'a date'),
      pack: kind === 'offer' || usableSize ? toAmount(pack) : undefined,
      price: toAmount(price),
      use: columns.use?.rate(entry) || undefined,
      file,
      row: number,
      fault,
    };
  });
  return { rows, unpriced };
}
