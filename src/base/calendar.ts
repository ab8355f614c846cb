// Calendar dates with no time zone, as days since 1 January 1970.

import { remembering } from './remember.js';

const DAY_MILLISECONDS = 86_400_000;

export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

/** Nothing for a date that does not exist. */
export function dayOf(year: number, month: number, date: number): number | undefined {
  const time = new Date(Date.UTC(year, month - 1, date));
  const exists = time.getUTCFullYear() === year && time.getUTCMonth() === month - 1 && time.getUTCDate() === date;
  return exists && year <= 9999 ? time.getTime() / DAY_MILLISECONDS : undefined;
}

export function lastDayOf(year: number, month: number): number | undefined {
  return dayOf(year, month, new Date(Date.UTC(year, month, 0)).getUTCDate());
}

/** The day that spreadsheets number 0. */
export const SERIAL_ZERO = dayOf(1899, 12, 30) as number;
export const LAST_DAY = dayOf(9999, 12, 31) as number;

export const toUtcMidnight = (day: number): Date => new Date(day * DAY_MILLISECONDS);

export const fromUtc = (time: Date): number => Math.floor(time.getTime() / DAY_MILLISECONDS);

export const toIso = remembering((day: number): string => toUtcMidnight(day).toISOString().slice(0, 10));

export const fromIso = remembering((text: string): number | undefined => {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return undefined;
  return dayOf(Number(text.slice(0, 4)), Number(text.slice(5, 7)), Number(text.slice(8)));
});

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

/** In a year that is not a leap year. */
export const USUAL_MONTH_DAYS: readonly number[] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
