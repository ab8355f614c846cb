// What a merged range means depends on its column: a code holds for every row beside it, but a quantity is there once.
import { firstWhere } from '../../base/search.js';
import { type Cell, isBlank, type Merge, type Row, type Sheet } from '../../tables/sheet.js';
import { KINDS, type Role } from '../model/kinds.js';
import { findHeading, type Layout, layoutsOf } from './layout.js';
import type { ReadOptions } from './options.js';

/** The roles in which a number describes a lot, and is never added up. */
const DESCRIBING: readonly Role[] = [
  'store',
  'item',
  'name',
  'lot',
  'expiry',
  'arrives',
  'pack',
  'price',
  'month',
  'year',
  'date',
  'priority',
];

/** The place of the first row whose number is at least this. */
const placeOf = (rows: readonly Row[], number: number): number =>
  firstWhere(rows.length, (at) => rows[at].number >= number);

function continuing(
  { candidates, headings }: Layout,
  { kind = 'stock', where = {} }: ReadOptions,
): (value: Cell, column: number) => boolean {
  const amounts = new Set(candidates[KINDS[kind].amount]);
  const describing = new Set([
    ...DESCRIBING.flatMap((role) => candidates[role]),
    ...Object.keys(where).map((heading) => findHeading(headings, heading)),
  ]);
  const isNumeric = (value: Cell): boolean =>
    typeof value === 'number' || (typeof value === 'string' && /^[\d\s.,-]+$/.test(value));
  return (value, column) => !amounts.has(column) && (describing.has(column) || !isNumeric(value));
}

export function withMergesRead(sheet: Sheet, options: ReadOptions): Sheet {
  const merges = sheet.merges ?? [];
  if (merges.length === 0) return sheet;
  const [layout] = layoutsOf([sheet], options);
  const continues = continuing(layout, options);
  const bodyAt = sheet.rows.length - layout.body.length;
  const rows = [...sheet.rows];
  const write = (at: number, column: number, value: Cell): void => {
    if (rows[at] === sheet.rows[at]) rows[at] = { number: rows[at].number, cells: [...rows[at].cells] };
    (rows[at].cells as Cell[])[column] = value;
  };
  // In two rows of headings, the upper belongs to each heading beneath it.
  const spreadHeading = (at: number, { left, right }: Merge, value: Cell): void => {
    for (let column = left + 1; column <= right && !isBlank(rows[at + 1].cells[column]); column++) {
      if (!isBlank(rows[at].cells[column])) return;
      write(at, column, value);
    }
  };
  for (const merge of merges) {
    const { top, bottom, left } = merge;
    const at = placeOf(rows, top);
    const value = rows[at]?.number === top ? (rows[at].cells[left] ?? '') : '';
    if (value === '') continue;
    if (top === layout.header.number && at === bodyAt - 2) spreadHeading(at, merge, value);
    if (at < bodyAt) continue;
    // Some programs save the value again in each cell that the range hides.
    const beneath = continues(value, left) ? value : '';
    for (let next = at + 1; rows[next]?.number <= bottom; next++) write(next, left, beneath);
  }
  return { ...sheet, rows };
}
