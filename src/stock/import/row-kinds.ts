// Tells the rows that are lots from totals, captions, repeated headings and footers.
import { remembering } from '../../base/remember.js';
import { isPlainNumber, readNumber } from '../../tables/numbers.js';
import { cellText, isBlank, type Row } from '../../tables/sheet.js';
import { type FileKind, KINDS } from '../model/kinds.js';
import type { Layout } from './layout.js';
import { says, withoutTotal } from './vocabulary.js';

/**
 * A `caption` names the item of the lots beneath it, as in a grouped report, and a `group` also gives their sum.
 * A `closed group` is written like one, but its lots are not there.
 */
type RowKind = 'entry' | 'caption' | 'group' | 'closed group' | 'skipped' | 'empty';

const isTotal = (text: string): boolean => says(text, 'total');
const startsWithDigit = (text: string): boolean => text.charCodeAt(0) >= 48 && text.charCodeAt(0) <= 57;
// Most lots and dates have a digit, and that is quicker to see.
const isLotDetail = (text: string): boolean =>
  text !== '' && (startsWithDigit(text) || /\d/.test(text) || !isTotal(text));

/** Drops the one-cell lines, such as "Printed on Monday", that follow a gap or a total at the end. */
export function withoutFooter(body: readonly Row[]): readonly Row[] {
  const isLone = ({ cells }: Row): boolean =>
    cells.filter((cell) => !isBlank(cell)).length === 1 && !cells.some(isPlainNumber);
  const last = body.findLastIndex((row) => !isLone(row));
  if (last < 0) return body;
  for (let at = last + 1; at < body.length; at++) {
    const above = body[at - 1];
    const followsGap = body[at].number > above.number + 1;
    if (followsGap || above.cells.some((cell) => isTotal(cellText(cell)))) return body.slice(0, at);
  }
  return body;
}

/** Gives each row's text in a column, or `''` if there is no such column. */
export function textIn(column: number | undefined): (row: Row) => string {
  return ({ cells }) => (column === undefined ? '' : cellText(cells[column]));
}

const COUNTED_TITLE = /\s\((\d{1,6})\)$/;

interface RowReaders {
  titleOf(row: Row): string;
  lotIn(row: Row): string;
  isBare(row: Row): boolean;
  readonly quantities: readonly number[];
}

/** The places of rows that stand over lots and hold their sum: `Zinc (2)`, or a bare `Zinc`. */
function groupRows(rows: readonly Row[], { titleOf, lotIn, isBare, quantities }: RowReaders): Map<number, RowKind> {
  const sizeOf = (row: Row): number =>
    titleOf(row).endsWith(')') && lotIn(row) === '' ? Number(COUNTED_TITLE.exec(titleOf(row))?.[1] ?? 0) : 0;
  const isSum = (head: Row, members: readonly Row[]): boolean =>
    quantities.some((column) =>
      (['point', 'comma'] as const).some((mark) => {
        const amount = ({ cells }: Row): number => Number(readNumber(cells[column] ?? '')[mark] ?? Number.NaN);
        const sum = members.reduce((soFar, row) => soFar + amount(row), 0);
        return Math.abs(sum - amount(head)) < 1e-6 && sum !== 0;
      }),
    );
  const groups = new Map<number, RowKind>();
  const unproved: number[] = [];
  // A row is passed once for each level of grouping, and no export has more than a few.
  let steps = 8 * rows.length;
  // From the end, so that the groups inside a group are known before it.
  for (let at = rows.length - 1; at >= 0; at--) {
    const head = rows[at];
    const size = sizeOf(head);
    const title = titleOf(head);
    if (size === 0 && (title === '' || !isBare(head))) continue;
    const belongs = (row: Row): boolean =>
      size > 0 ? sizeOf(row) === 0 || !isBare(row) : !isBare(row) && [title, ''].includes(titleOf(row));
    const members: Row[] = [];
    for (let next = at + 1; next < rows.length && (size === 0 || members.length < size) && steps-- > 0; next++) {
      if (size > 0 && groups.has(next)) continue;
      if (!belongs(rows[next])) break;
      members.push(rows[next]);
    }
    // One lot may well equal the undated one above it.
    const isWhole =
      size > 0 ? members.length === size : members.length > 1 || (members[0] && titleOf(members[0]) === '');
    if (isWhole && isSum(head, members)) groups.set(at, 'group');
    else if (size > 0 && isBare(head)) unproved.push(at);
  }
  if ([...groups.keys()].some((at) => sizeOf(rows[at]) > 0)) for (const at of unproved) groups.set(at, 'closed group');
  return groups;
}

export const withoutCount = (title: string): string => title.replace(COUNTED_TITLE, '');

/** The function that it returns takes a row's place, and the code and name of the item above it. */
export function rowKinds(
  { header, candidates, order, months, namesItems }: Layout,
  rows: readonly Row[],
  kind: FileKind,
): (at: number, above?: { item: string; name: string }) => RowKind {
  const [itemIn, nameIn, lotIn, expiryIn] = (['item', 'name', 'lot', 'expiry'] as const).map((role) =>
    textIn(candidates[role][0]),
  );
  const titleOf = (row: Row): string => itemIn(row) || nameIn(row);
  const amounts = [candidates[KINDS[kind].amount], order.quantity ?? [], months.map(({ index }) => index)].flat();
  // An order's arrival, a history's date and a price's supplier tell a line from a total, as a lot's expiry does.
  const isOrders = order.quantity !== undefined || KINDS[kind].needed.includes('arrives');
  const dayIn = textIn(
    isOrders ? candidates.arrives[0] : (candidates.month[0] ?? candidates.date[0] ?? candidates.supplier[0]),
  );
  const storeIn = textIn(candidates.store[0]);
  const isTotalsLabel = remembering((text: string): boolean => !isLotDetail(text));
  const totalsAll = (text: string): boolean => text !== '' && isTotalsLabel(text);
  const hasAmount = ({ cells }: Row): boolean => amounts.some((column) => !isBlank(cells[column]));
  const isHeader = ({ cells }: Row): boolean =>
    cells[0] === header.cells[0] && header.cells.every((cell, column) => cell === (cells[column] ?? ''));
  const isBare = (row: Row): boolean =>
    !isLotDetail(expiryIn(row)) && !isLotDetail(lotIn(row)) && !isLotDetail(dayIn(row));
  // A lone "Total" above the end may be a product's name.
  let totals: number | undefined;
  const hasSubtotals = (): boolean => {
    totals ??= rows.filter((row) => isBare(row) && isTotal(titleOf(row))).length;
    return totals > 1;
  };
  const groups = groupRows(rows, { titleOf, lotIn, isBare, quantities: candidates.quantity });

  return (at, above) => {
    const row = rows[at];
    const title = titleOf(row);
    if (title === '' && !hasAmount(row)) return 'empty';
    if (isHeader(row)) return 'skipped';
    const group = groups.size > 0 && groups.get(at);
    if (group) return group;
    // An item's total over all its stores, or all its months.
    if (totalsAll(storeIn(row)) || totalsAll(dayIn(row))) return 'skipped';
    if (!isBare(row)) return 'entry';
    const next = rows[at + 1];
    if (!hasAmount(row) && next && titleOf(next) === '' && !isBare(next)) return 'caption';
    const label = hasSubtotals() || !next ? 'total' : 'subtotal';
    if (!namesItems) return row.cells.some((cell) => says(cellText(cell), label)) ? 'skipped' : 'entry';
    const totalled = withoutTotal(title);
    const totalsAbove = totalled !== title && (totalled === above?.item || totalled === above?.name);
    return title === '' || says(title, label) || totalsAbove ? 'skipped' : 'entry';
  };
}
