// Finds the table in a file: its sheet, its row of headings, and the column for each role.
import { readNumber } from '../../tables/numbers.js';
import { type Cell, cellText, folded, isBlank, type Row, type Sheet, sheetsNamed } from '../../tables/sheet.js';
import { KINDS, ROLES, type Role } from '../model/kinds.js';
import { headingMeans, isHeading, meaningOf, rankOf, type Unit, unitNamed } from './headings.js';
import { withHistoryLabels } from './history-labels.js';
import type { Meaning } from './languages/language.js';
import { type MonthColumn, monthColumns, monthIn } from './month-columns.js';
import type { ReadOptions } from './options.js';
import { periodAfter } from './periods.js';
import { splitRate } from './terms.js';
import { isSheetOf, readDate, readPrice, says } from './vocabulary.js';

export interface Layout {
  readonly sheet: Sheet;
  readonly header: Row;
  /** Each is filled and unlike the others. */
  readonly headings: readonly string[];
  readonly body: readonly Row[];
  /** For each role, the columns that could serve it, best first. The first is used. */
  readonly candidates: Readonly<Record<Role, readonly number[]>>;
  /** The columns of an order that stands on the same row as the stock. */
  readonly order: { readonly quantity?: number; readonly expiry?: number };
  /** The months across its columns, if it is laid out so. */
  readonly months: readonly MonthColumn[];
  /** It has a column of codes or of names. Otherwise all its rows are one item. */
  readonly namesItems: boolean;
  /** The roles that the file needs and has no column for. */
  readonly missing: readonly Role[];
}

/** How far down the headings may be. */
export const MOST_TITLE_ROWS = 50;
const SAMPLE = 200;

const isNumber = (cell: Cell): boolean => Object.values(readNumber(cell)).some(Boolean);
function isDate(cell: Cell): boolean {
  const { dmy, mdy, ymd } = readDate(cell);
  return (dmy ?? mdy ?? ymd) !== undefined;
}
const isYesOrNo = (cell: Cell): boolean => says(String(cell), 'yes') || says(String(cell), 'no');

const FITS: Readonly<Partial<Record<Role, (cell: Cell) => boolean>>> = {
  quantity: isNumber,
  expiry: isDate,
  arrives: isDate,
  pack: isNumber,
  date: isDate,
  consumed: isNumber,
  daysOut: isNumber,
  minimum: isNumber,
  price: (cell) => Object.values(readPrice(cell)).some(Boolean),
  use: (cell) => isNumber(cell) || splitRate(String(cell)) !== undefined,
};

function headingsOf(header: Row): string[] {
  const times = new Map<string, number>();
  return header.cells.map((cell, column) => {
    const text = cellText(cell).replace(/\s+/g, ' ') || `column ${column + 1}`;
    const time = (times.get(folded(text)) ?? 0) + 1;
    times.set(folded(text), time);
    return time > 1 ? `${text} (${time})` : text;
  });
}

export function findHeading(headings: readonly string[], wanted: string): number {
  const key = folded(wanted).replace(/\s+/g, ' ');
  return headings.findIndex((heading) => folded(heading) === key);
}

/** The column that the user named for a role, or -1. A unit, and for a rate a period, may follow the heading. */
export function namedColumn(headings: readonly string[], role: Role, wanted: string): number {
  const column = findHeading(headings, wanted);
  const slash = wanted.lastIndexOf('/');
  if (column >= 0 || slash < 0) return column;
  const isSuffix = unitNamed(wanted.slice(slash + 1)) || (role === 'use' && periodAfter(wanted));
  return isSuffix ? namedColumn(headings, role, wanted.slice(0, slash)) : -1;
}

/** The unit that the user gave with a column's heading. */
export function unitTold(heading: string, wanted = ''): Unit | undefined {
  return wanted.split('/').slice(heading.split('/').length).map(unitNamed).find(Boolean);
}

/** 0 if the column's values suit the role, 1 if it has none, 2 if they do not, and infinite if it cannot be meant. */
export function misfit(body: readonly Row[], column: number, role: Role): number {
  const values: Cell[] = [];
  for (let i = 0; i < body.length && values.length < SAMPLE; i++) {
    if (!isBlank(body[i].cells[column])) values.push(body[i].cells[column]);
  }
  if (values.length === 0) return 1;
  if (values.every(isYesOrNo)) return Number.POSITIVE_INFINITY;
  return values.some(FITS[role] ?? (() => true)) ? 0 : 2;
}

function assign(
  headings: readonly string[],
  body: readonly Row[],
  { kind = 'stock', columns: named = {}, stores }: ReadOptions,
): Layout['candidates'] {
  const columns = { store: stores, ...named };
  const taken = new Set(ROLES.map((role) => namedColumn(headings, role, columns[role] ?? '')));
  const hasExpiry = headings.some((heading) => (meaningOf(heading, 'expiry') ?? 'due') !== 'due');
  // An item's own reference goes with one name, and that name with it.
  const goesWithName = (column: number): boolean => {
    const name = headings.findIndex((heading) => meaningOf(heading, 'name'));
    const pairs = body
      .map(({ cells }) => [cells[column], cells[name]].map(cellText))
      .filter((pair) => pair.every(Boolean));
    const counts = [0, 1].map((side) => new Set(pairs.map((pair) => pair[side])).size);
    return counts.every((count) => count === new Set(pairs.map((pair) => pair.join('\n'))).size);
  };
  const isFree = (heading: string, column: number, role: Role): boolean =>
    !taken.has(column) &&
    (role !== 'item' || meaningOf(heading, role) !== 'anyReference' || goesWithName(column)) &&
    !(role === 'expiry' && hasExpiry && meaningOf(heading, role, kind) === 'due');
  const candidatesFor = (role: Role): number[] => {
    if (!KINDS[kind].roles.includes(role)) return [];
    const wanted = columns[role];
    if (wanted !== undefined) return [namedColumn(headings, role, wanted)].filter((column) => column >= 0);
    const [best, ...others] = headings
      .map((heading, column) => ({
        column,
        rank: isFree(heading, column, role) ? rankOf(heading, role, kind) : Number.POSITIVE_INFINITY,
      }))
      .filter(({ rank }) => Number.isFinite(rank))
      .map(({ column, rank }) => ({ column, rank: rank + 100 * misfit(body, column, role) }))
      .filter(({ rank }) => Number.isFinite(rank))
      .sort((a, b) => a.rank - b.rank)
      .map(({ column }) => column);
    taken.add(best);
    return best === undefined ? [] : [best, ...others];
  };
  const all = ROLES.map((role) => [role, candidatesFor(role)] as const);
  // A column that one role uses is no second choice for another.
  const own = all.map(([role, found]) => [role, found.filter((column, i) => i === 0 || !taken.has(column))]);
  return Object.fromEntries(own);
}

const scoreFor = (needed: number, roles: number, texts: number): number =>
  100 * needed + 10 * Math.min(roles, 2) + Math.min(texts, 3);

/** How much a row looks like the headings of this kind of file. */
function headerScore({ cells }: Row, { kind = 'stock', columns = {} }: ReadOptions): number {
  const texts = cells
    .filter((cell): cell is string => typeof cell === 'string' && cell !== '')
    .map((text) => text.replace(/\s+/g, ' '));
  const has = (role: Role): boolean =>
    namedColumn(texts, role, columns[role] ?? '') >= 0 ||
    texts.some((text) => Number.isFinite(rankOf(text, role, kind)));
  const found = KINDS[kind].roles.filter(has);
  // A row of a ledger has a date too, but no heading for the item beside it.
  const months = found.includes('item') || found.includes('name') ? monthColumns(cells, KINDS[kind]) : [];
  const hasMonths = months.length > 0;
  const needed = KINDS[kind].needed.filter(
    (role) => hasMonths || found.includes(role) || (role === 'month' && found.includes('date')),
  ).length;
  // A lone word is a title, unless nothing else is found. With no known word, the first full row is taken.
  return texts.length > 1 || hasMonths ? scoreFor(needed, found.length, texts.length) : needed + texts.length;
}

/** One row of headings out of two, if the row beneath is a second one, as in Quantity over In, Out and Balance. */
function joinedHeader(top: Row, beneath: Row | undefined, hasMonths: boolean): Row | undefined {
  const subheadings = beneath?.cells.map((cell, i) => (cell === top.cells[i] ? '' : cell)) ?? [];
  const isWording = subheadings.every((cell) => typeof cell === 'string' && !/\d/.test(cell));
  const texts = subheadings.map(cellText);
  if (!beneath || !isWording || texts[0] !== '' || !texts.some(isHeading)) return undefined;
  let month: Cell = '';
  const cells = Array.from({ length: Math.max(texts.length, top.cells.length) }, (_, i) => {
    const [upper, lower] = [top.cells[i] ?? '', texts[i] ?? ''];
    // A month stands over each of its figures.
    if (hasMonths && upper !== '') month = monthIn(upper) === undefined ? '' : upper;
    if (month !== '' && lower !== '') return `${cellText(month)} ${lower}`;
    const both = `${cellText(upper)} ${lower}`.trim();
    return isHeading(lower) && !isHeading(both) ? lower : both;
  });
  return { number: top.number, cells };
}

function layoutOf(sheet: Sheet, options: ReadOptions): Layout {
  const perfect = scoreFor(
    KINDS[options.kind ?? 'stock'].needed.length,
    Number.POSITIVE_INFINITY,
    Number.POSITIVE_INFINITY,
  );
  const scores: number[] = [];
  for (const row of sheet.rows.slice(0, MOST_TITLE_ROWS))
    if (scores.at(-1) !== perfect) scores.push(headerScore(row, options));
  const at = sheet.rows[0]?.number === 0 ? 0 : scores.indexOf(Math.max(...scores));
  const top = sheet.rows[at] ?? { number: 1, cells: [] };
  const kind = KINDS[options.kind ?? 'stock'];
  const joined = joinedHeader(top, sheet.rows[at + 1], kind.monthsAcross === 'dated');
  const header = joined ?? top;
  const body = sheet.rows.slice(at + (joined ? 2 : 1));
  const headings = headingsOf(header);
  const assigned = assign(headings, body, options);
  const candidates = kind.amount === 'consumed' ? withHistoryLabels(headings, body, assigned, options) : assigned;
  const months = monthColumns(header.cells, kind);
  const isMet = (role: Role): boolean =>
    months.length > 0 ||
    candidates[role].length > 0 ||
    (role === 'month' && candidates.date.length > 0) ||
    (role === 'expiry' && options.columns?.expiry === '');
  const missing = kind.needed.filter((role) => !isMet(role));
  const namesItems = candidates.item.length + candidates.name.length > 0;
  const used = ROLES.map((role) => candidates[role][0]);
  const find = (meaning: Meaning, role: Role): number | undefined =>
    [...headings.keys()].find(
      (column) => !used.includes(column) && headingMeans(headings[column], meaning) && misfit(body, column, role) === 0,
    );
  const order = kind.isInventory
    ? { quantity: find('ordered', 'quantity'), expiry: find('orderExpiry', 'expiry') }
    : {};
  return { sheet, header, headings, body, candidates, order, months, namesItems, missing };
}

/** The layouts of the sheets that could be meant, likeliest first. */
export function layoutsOf(sheets: readonly Sheet[], options: ReadOptions): Layout[] {
  const named = sheetsNamed(sheets, options.sheet);
  const shown = sheets.filter(({ hidden }) => !hidden);
  const doubt = ({ sheet, missing, body }: Layout): number =>
    4 * missing.length + (body.length === 0 ? 2 : 0) + (isSheetOf(sheet.name ?? '', options.kind ?? 'stock') ? 0 : 1);
  return ([named, shown].find(({ length }) => length > 0) ?? sheets)
    .map((sheet) => layoutOf(sheet, options))
    .sort((a, b) => doubt(a) - doubt(b));
}
