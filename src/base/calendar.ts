// Calendar dates with no time zone, as days since 1 January 1970.

import { remembering } from './remember.js';

const DAY_MILLISECONDS = 86_400_000;

export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

/** In a year that is not a leap year. */
export const USUAL_MONTH_DAYS: readonly number[] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const DAYS_BEFORE = USUAL_MONTH_DAYS.map((_, month) => USUAL_MONTH_DAYS.slice(0, month).reduce((a, b) => a + b, 0));

/** From the year 1 to the end of this one. */
const leapDaysThrough = (year: number): number => (year >> 2) - ((year / 100) | 0) + ((year / 400) | 0);

const lengthOfMonth = (year: number, month: number): number =>
  month === 2 ? 28 + leapDaysThrough(year) - leapDaysThrough(year - 1) : USUAL_MONTH_DAYS[month - 1];

/** Takes whole numbers or NaN. Nothing for a date that does not exist, or is outside the years 100 to 9999. */
export function dayOf(year: number, month: number, date: number): number | undefined {
  if (!(year >= 100 && year <= 9999 && date >= 1 && date <= lengthOfMonth(year, month))) return undefined;
  const leapDays = leapDaysThrough(month > 2 ? year : year - 1) - leapDaysThrough(1969);
  return 365 * (year - 1970) + leapDays + DAYS_BEFORE[month - 1] + date - 1;
}

export const lastDayOf = (year: number, month: number): number | undefined =>
  dayOf(year, month, lengthOfMonth(year, month));

/** The day that spreadsheets number 0. */
export const SERIAL_ZERO = dayOf(1899, 12, 30) as number;
export const LAST_DAY = dayOf(9999, 12, 31) as number;

export const toUtcMidnight = (day: number): Date => new Date(day * DAY_MILLISECONDS);

export const fromUtc = (time: Date): number => Math.floor(time.getTime() / DAY_MILLISECONDS);

export const toIso = remembering((day: number): string => toUtcMidnight(day).toISOString().slice(0, 10));

/** NaN unless all are digits. */
function digitsIn(text: string, start: number, end: number): number {
  let number = 0;
  for (let at = start; at < end; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return Number.NaN;
    number = 10 * number + digit;
  }
  return number;
}

export function fromIso(text: string): number | undefined {
  if (typeof text !== 'string' || text.length !== 10 || text[4] !== '-' || text[7] !== '-') return undefined;
  return dayOf(digitsIn(text, 0, 4), digitsIn(text, 5, 7), digitsIn(text, 8, 10));
}

/** "10 April 2027", or "10 Apr 2027". */
export function inWords(iso: string, length: 'long' | 'short' = 'long'): string {
  const month = MONTHS[Number(iso.slice(5, 7)) - 1];
  return `${Number(iso.slice(8))} ${length === 'long' ? month : month.slice(0, 3)} ${iso.slice(0, 4)}`;
}

/** The date on the user's own clock. */
export function localToday(): string {
  const now = new Date();
  return toIso(dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate()) as number);
}

/** Months are counted from January of the year 0. */
export const monthOf = remembering((day: number): number => {
  const date = toUtcMidnight(day);
  return 12 * date.getUTCFullYear() + date.getUTCMonth();
});

export const startOfMonth = remembering((month: number): number =>
  fromUtc(new Date(new Date(0).setUTCFullYear(Math.floor(month / 12), month % 12, 1))),
);

export const daysInMonth = (month: number): number => startOfMonth(month + 1) - startOfMonth(month);
