// Tells the rows that are lots from totals, captions, repeated headings and footers.
import { isPlainNumber } from '../../tables/numbers.js';
import { cellText, isBlank, type Row } from '../../tables/sheet.js';
import { type FileKind, KINDS } from '../model/kinds.js';
import type { Layout } from './layout.js';
import { says, withoutTotal } from './vocabulary.js';

/** A `caption` names the item of the lots beneath it, as in a grouped report. */
type RowKind = 'entry' | 'caption' | 'skipped' | 'empty';

const isTotal = (text: string): boolean => says(text, 'total');
// Most lots and dates have a digit, and that is quicker to see.
const isLotDetail = (text: string): boolean => text !== '' && (/\d/.test(text) || !isTotal(text));

/** Drops the one-cell lines, such as "Printed on Monday", that follow a gap or a total at the end. */
export function withoutFooter(body: readonly Row[]): readonly Row[] {
  const isLone = ({ cells }: Row): boolean =>
    cells.filter((cell) => !isBlank(cell)).length === 1 && !cells.some(isPlainNumber);
  const last = body.findLastIndex((row) => !isLone(row));
  const beginsFooter = (row: Row, i: number): boolean =>
    last >= 0 &&
    i > last &&
    (row.number > body[i - 1].number + 1 || body[i - 1].cells.some((cell) => isTotal(cellText(cell))));
  const start = body.findIndex(beginsFooter);
  return start < 0 ? body : body.slice(0, start);
}

/** Gives each row's text in a column, or `''` if there is no such column. */
export function textIn(column: number | undefined): (row: Row) => string {
  return ({ cells }) => (column === undefined ? '' : cellText(cells[column]));
}

/** The function that it returns takes a row's place, and the code and name of the item above it. */
export function rowKinds(
  { header, candidates, namesItems }: Layout,
  rows: readonly Row[],
  kind: FileKind,
): (at: number, above?: { item: string; name: string }) => RowKind {
  const [itemIn, nameIn, lotIn, expiryIn] = (['item', 'name', 'lot', 'expiry'] as const).map((role) =>
    textIn(candidates[role][0]),
  );
  const titleOf = (row: Row): string => itemIn(row) || nameIn(row);
  const hasAmount = ({ cells }: Row): boolean =>
    candidates[KINDS[kind].amount].some((column) => !isBlank(cells[column]));
  const isHeader = ({ cells }: Row): boolean =>
    cells[0] === header.cells[0] && header.cells.every((cell, column) => cell === (cells[column] ?? ''));
  const isBare = (row: Row): boolean => !isLotDetail(expiryIn(row)) && !isLotDetail(lotIn(row));
  // A lone "Total" above the end may be a product's name.
  const hasSubtotals = rows.filter((row) => isBare(row) && isTotal(titleOf(row))).length > 1;

  return (at, above) => {
    const [row, next] = [rows[at], rows[at + 1]];
    const title = titleOf(row);
    if (title === '' && !hasAmount(row)) return 'empty';
    if (isHeader(row)) return 'skipped';
    if (!isBare(row)) return 'entry';
    if (!hasAmount(row) && next && titleOf(next) === '' && !isBare(next)) return 'caption';
    const label = hasSubtotals || !next ? 'total' : 'subtotal';
    if (!namesItems) return row.cells.some((cell) => says(cellText(cell), label)) ? 'skipped' : 'entry';
    const totalled = withoutTotal(title);
    const totalsAbove = totalled !== title && (totalled === above?.item || totalled === above?.name);
    return title === '' || says(title, label) || totalsAbove ? 'skipped' : 'entry';
  };
}
