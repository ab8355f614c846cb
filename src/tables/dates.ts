import { dayOf, fromUtc, LAST_DAY, lastDayOf, SERIAL_ZERO } from '../base/calendar.js';
import type { Readings } from './readings.js';
import type { Cell } from './sheet.js';

export type DateOrder = 'dmy' | 'mdy';
export type DateReadings = Readings<DateOrder, number>;

const FIRST_SERIAL_DAY = dayOf(1990, 1, 1) as number;
/** From here on, a date stands for "never". */
export const NEVER = dayOf(2999, 1, 1) as number;

const TIME =
  /(?:t|,?\s+(?:at\s+)?)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?\s*(?:[ap]\.?m\.?)?\s*(?:z|utc|gmt)?(?:[+-]\d\d(?::?\d\d)?)?$/;

const MONTH_ONLY = "month only, as the month's last day";

const certain = (form: string, day: number | undefined): DateReadings => ({ dmy: day, mdy: day, form });

/** Two digits are in the 2000s. Years up to 1900 are what programs write for a missing date. */
function yearOf(digits: string): number {
  if (digits.length === 2) return 2000 + Number(digits);
  return digits.length === 4 && Number(digits) > 1900 ? Number(digits) : Number.NaN;
}

function fromDigits(text: string): DateReadings {
  const pair = (at: number): number => Number(text.slice(at, at + 2));
  if (/^\d{8}$/.test(text)) return certain('YYYYMMDD', dayOf(yearOf(text.slice(0, 4)), pair(4), pair(6)));
  const day = SERIAL_ZERO + Math.floor(Number(text));
  if (/^\d{6}$/.test(text)) {
    const gs1 = pair(4) === 0 ? lastDayOf(2000 + pair(0), pair(2)) : dayOf(2000 + pair(0), pair(2), pair(4));
    // As a serial it would be centuries away, so only the usual stand-in for "never" is taken for one.
    if (gs1 !== undefined || day < NEVER || day > NEVER + 365) return certain('GS1 YYMMDD', gs1);
  }
  return certain('Excel serial', day >= FIRST_SERIAL_DAY && day <= LAST_DAY ? day : undefined);
}

function fromNumbers([a, b, c]: readonly string[]): DateReadings {
  const [first, second] = [Number(a), Number(b)];
  if (c === undefined) {
    return certain(MONTH_ONLY, a.length === 4 ? lastDayOf(yearOf(a), second) : lastDayOf(yearOf(b), first));
  }
  if (a.length === 4) return certain('year-month-day', dayOf(yearOf(a), second, Number(c)));
  return { dmy: dayOf(yearOf(c), second, first), mdy: dayOf(yearOf(c), first, second) };
}

function fromMonthName(parts: readonly string[], at: number, month: number): DateReadings {
  const [a, b] = parts.filter((_, i) => i !== at);
  // "27-Jul" is a day with no year.
  if (b === undefined) return at === 0 || a.length === 4 ? certain(MONTH_ONLY, lastDayOf(yearOf(a), month)) : {};
  const [year, date] = a.length === 4 ? [a, b] : [b, a];
  return certain('month names', dayOf(yearOf(year), month, Number(date)));
}

export interface CalendarWords {
  /** Each language's twelve, in lower case. */
  readonly months: readonly (readonly string[])[];
  /** A pattern for the start of a day's name. */
  readonly weekdays: string;
}

/** The function that it returns gives the day that a cell means if days come first, and if months do. */
export function dateReader({ months, weekdays }: CalendarWords): (cell: Cell) => DateReadings {
  const weekday = new RegExp(`^(?:${weekdays})[a-z]*\\.?,?\\s+`);
  const monthNamed = (word: string): number =>
    word.length < 3 ? 0 : (months.flat().findIndex((month) => month.startsWith(word)) % 12) + 1;
  return (cell) => readDate(cell, weekday, monthNamed);
}

function readDate(cell: Cell, weekday: RegExp, monthNamed: (word: string) => number): DateReadings {
  if (cell instanceof Date) {
    // A time just before midnight is a rounding error in the serial.
    const day = fromUtc(new Date(cell.getTime() + 500));
    return certain('date cells', day >= FIRST_SERIAL_DAY && day <= LAST_DAY ? day : undefined);
  }
  const written = String(cell);
  if (written.length > 60) return {};
  const text = written.normalize('NFKC').toLowerCase().replace(/^'/, '').replace(weekday, '').replace(TIME, '');
  if (/^\d{5,8}([.,]\d+)?$/.test(text)) return fromDigits(text.replace(',', '.'));
  if (typeof cell !== 'string' || !/^[\da-z][\da-z\s/.,\u2010-\u2015-]*$/.test(text)) return {};
  const parts = text.replace(/(?<=\d)(st|nd|rd|th)\b( of\b)?/, '').match(/\d+|[a-z]+/g) ?? [];
  if (parts.length < 2 || parts.length > 3) return {};
  const named = parts.findIndex((part) => part >= 'a');
  return named < 0 ? fromNumbers(parts) : fromMonthName(parts, named, monthNamed(parts[named]));
}
