// Reads a whole column of dates or numbers under the one convention that it follows.

import { toIso } from '../../base/calendar.js';
import { quote } from '../../base/quote.js';
import type { DateOrder, DateReadings } from '../../tables/dates.js';
import {
  type DecimalMark,
  decimalIn,
  decimalsIn,
  EXACT_DIGITS,
  isCents,
  type NumberReadings,
  readMoney,
  readNumber,
} from '../../tables/numbers.js';
import { type Example, type Readings, type Survey, survey } from '../../tables/readings.js';
import { type Cell, cellText, isBlank, type Row } from '../../tables/sheet.js';
import { CONVENTIONS, type ColumnReading, type Convention, type Issue, Refusal, type Sample } from '../model/issue.js';
import type { SourceRow } from '../model/lot.js';
import type { Amount } from '../model/request.js';
import type { Unit } from './headings.js';
import type { Layout } from './layout.js';
import { isLikelierDayFirst, SIX_DIGIT_FORMS, sixDigitOrder } from './six-digit-dates.js';
import { readDate } from './vocabulary.js';

export interface Column extends ColumnReading {
  readonly index: number;
  /** A date as `YYYY-MM-DD`, or a number as plain decimal text. Nothing if the cell is unreadable. */
  value(cell: Cell): string | undefined;
}

export interface NumberColumn extends Column {
  /** No cell has more than digits and a decimal point. */
  readonly isPlain: boolean;
  /** Its `value` as `toAmount` gives it. */
  amount(cell: Cell): Amount | undefined;
}

/** Its unit is known only if the heading, the user or another column says it. */
export interface UnitColumn extends NumberColumn {
  readonly unit?: Unit;
}

export interface DateColumn extends Column {
  readonly doubt?: Issue;
}

/** What came of reading a table's columns. */
export interface Reading {
  readonly rows: SourceRow[];
  /** The columns that were read, beside those that name the item. */
  readonly taken: readonly (readonly [TakenAs, readonly (Omit<Column, 'value'> | undefined)[]])[];
  readonly notes: readonly Issue[];
  readonly warnings: readonly Issue[];
}

type TakenAs = (Issue & { code: 'read-as' })['roles'][number][0];

export interface Source {
  readonly rows: readonly Row[];
  readonly headings: readonly string[];
  /** What to assume of a column whose own values leave it open. */
  usualOrder(): DateOrder | undefined;
  usualMark(): DecimalMark | undefined;
}

const SAMPLE = 200;
const MONEY = /^\D{0,5}[\d.,\s]+[.,]\d\d\D{0,5}$/;

export const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * Math.max(1, Math.abs(a));

/** A number wherever that loses nothing. */
export function toAmount(text: string | undefined): Amount | undefined {
  return text !== undefined && text.length <= EXACT_DIGITS && !text.includes('/') ? Number(text) : text;
}

/** For comparing columns. NaN where a cell is blank or unreadable. */
export const numberIn = ({ index, amount }: NumberColumn, { cells }: Row): number =>
  Number(amount(cells[index] ?? '') ?? Number.NaN);

export function amountsIn(column: NumberColumn, rows: readonly Row[]): Float64Array {
  const amounts = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) amounts[at] = numberIn(column, rows[at]);
  return amounts;
}

/** A file follows one convention, so any column of dates or of amounts can show it for the others. */
export function sourceOf({ headings, candidates, sheet, months }: Layout, rows: readonly Row[]): Source {
  const provedBy = <Choice extends Convention>(
    choices: readonly [Choice, Choice],
    read: (cell: Cell) => Readings<Choice, unknown>,
    isWitness: (cell: Cell, column: number) => boolean,
  ): Choice | undefined => {
    const labels = [candidates.item, candidates.name, candidates.lot].flat();
    const proved = [...headings.keys()].flatMap((column) => {
      const cells = rows.slice(0, SAMPLE).flatMap((row) => (isBlank(row.cells[column]) ? [] : [row.cells[column]]));
      const counts = !labels.includes(column) && cells.every((cell) => isWitness(cell, column));
      return counts ? [...survey(rows, column, choices, read).proofs.keys()] : [];
    });
    return new Set(proved).size === 1 ? proved[0] : undefined;
  };
  const amounts = [
    candidates.quantity,
    candidates.pack,
    candidates.price,
    candidates.use,
    candidates.consumed,
    months.map(({ index }) => index),
  ].flat();
  const dates = [candidates.expiry, candidates.arrives, candidates.date].flat();
  return {
    rows,
    headings,
    usualOrder: () =>
      provedBy(
        ['dmy', 'mdy'],
        (cell): DateReadings => (readDate(cell).isSixDigits ? {} : readDate(cell)),
        (cell, column) => dates.includes(column) || /^\d\d?\D\d\d?\D\d{4}\b|^\d\d?\/\d\d?\/\d\d\b/.test(String(cell)),
      ),
    // Under an unknown heading, 1.5 may be a shelf or a strength, and only money is evidence.
    usualMark: () =>
      provedBy(['point', 'comma'], readMoney, (cell, column) => amounts.includes(column) || MONEY.test(String(cell))) ??
      (sheet.separator === ',' ? 'point' : undefined),
  };
}

export const sampleOf = ({ row, cell }: Example): Sample => ({ row, text: cellText(cell) });

/** Says what outweighed the user's word, where something did. */
function formOf<Choice extends Convention>(
  chosen: Choice,
  told: Choice | undefined,
  { proofs }: Survey<Choice, unknown>,
): string {
  const proof = told && told !== chosen && proofs.get(chosen);
  const because =
    proof && `, not ${CONVENTIONS[told]} as was asked, because of ${quote(cellText(proof.cell))} in row ${proof.row}`;
  return CONVENTIONS[chosen] + (because || '');
}

/** The values decide; then the user's word; then, for a mere doubt, what is usual in the file. */
function settle<Choice extends Convention>(
  { proofs, doubt }: Survey<Choice, unknown>,
  column: string,
  setting: 'dates' | 'decimal',
  told: Choice | undefined,
  usual: () => Choice | undefined,
): Choice | undefined {
  if (proofs.size === 1) return [...proofs.keys()][0];
  if (proofs.size === 0 && !doubt) return undefined;
  const chosen = told ?? (proofs.size === 0 ? usual() : undefined);
  if (chosen) return chosen;
  if (doubt && proofs.size === 0)
    throw new Refusal({ code: 'unsure-convention', setting, column, sample: sampleOf(doubt) });
  const samples = [...proofs].map(([convention, example]) => ({ ...sampleOf(example), convention }));
  throw new Refusal({ code: 'mixed-conventions', setting, column, samples });
}

export function dateColumn(
  { rows, headings, usualOrder }: Source,
  index: number,
  told: DateOrder | undefined,
  today?: number,
): DateColumn {
  const heading = headings[index];
  const digits = new Map<Cell, DateReadings>();
  const found = survey<DateOrder, number>(rows, index, ['dmy', 'mdy'], (cell): DateReadings => {
    const readings = readDate(cell);
    if (!readings.isSixDigits) return readings;
    digits.set(cell, readings);
    return {};
  });
  const order = settle(found, heading, 'dates', told, usualOrder);
  const dates = new Map<Cell, string>();
  const forms = new Set<string>();
  const digitOrder = sixDigitOrder([...digits.values()], told);
  for (const [cell, readings] of found.readings) {
    // Among DDMMYY, five digits have lost their leading zero to a spreadsheet.
    if (digits.size > 0 && digitOrder !== 'ymd' && /^\d{5}$/.test(String(cell))) digits.set(cell, readDate(`0${cell}`));
    const day = digits.has(cell) ? digits.get(cell)?.[digitOrder] : readings[order ?? 'dmy'];
    if (day === undefined) continue;
    dates.set(cell, toIso(day));
    if (digits.has(cell)) forms.add(SIX_DIGIT_FORMS[digitOrder]);
    else forms.add(readings.form ?? (order ? formOf(order, told, found) : 'day and month alike'));
  }
  const doubt: Issue | undefined =
    !told && isLikelierDayFirst([...digits.values()], today)
      ? { code: 'maybe-day-first', setting: 'dates', column: heading, text: cellText([...digits.keys()][0]) }
      : undefined;
  return { index, heading, forms: [...forms], value: (cell) => dates.get(cell), doubt };
}

const decimalsOf = (cell: Cell): number =>
  typeof cell === 'string' ? decimalsIn(cell) : typeof cell === 'number' ? 0 : -1;

export function numberColumn(
  { rows, headings, usualMark }: Source,
  index: number,
  told: DecimalMark | undefined,
  read: (cell: Cell) => NumberReadings = readNumber,
): NumberColumn {
  // Most numbers read alike under either mark and need no survey, and one short decimal speaks for all.
  let shortDecimals = 0;
  const telling = rows.filter(({ cells }) => {
    const decimals = decimalsOf(cells[index]);
    return decimals < 0 ? !isBlank(cells[index]) : decimals > 0 && shortDecimals++ === 0;
  });
  const found = survey(telling, index, ['point', 'comma'], read);
  const mark = settle(found, headings[index], 'decimal', told, usualMark);
  const isAsWritten = (cell: Cell): boolean => (mark === 'comma' ? decimalsOf(cell) === 0 : decimalsOf(cell) >= 0);
  const value = (cell: Cell): string | undefined =>
    isAsWritten(cell) ? String(cell) : found.readings.get(cell)?.[mark ?? 'point'];
  const amount = (cell: Cell): Amount | undefined => {
    if (typeof cell === 'number' && isCents(cell)) return cell;
    const isShort = typeof cell === 'string' && cell.length <= EXACT_DIGITS && isAsWritten(cell);
    return isShort ? decimalIn(cell, 0, cell.length) : toAmount(value(cell));
  };
  const forms = mark ? [formOf(mark, told, found)] : [];
  return {
    index,
    heading: headings[index],
    forms,
    isPlain: telling.length === Math.min(1, shortDecimals),
    value,
    amount,
  };
}
