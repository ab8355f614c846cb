import Fraction from 'fraction.js';
import { fromIso, LAST_DAY } from '../base/calendar.js';
import { quote } from '../base/quote.js';
import { remembering } from '../base/remember.js';
import { StockError } from './error.js';
import { exact } from './exact.js';
import type { StockTerms } from './types.js';

const DAYS_IN = { day: '1', week: '7', month: '30.4375', quarter: '91.3125', year: '365.25' } as const;
export type Period = keyof typeof DAYS_IN;

const PERIOD_NAMES: ReadonlyArray<readonly [Period, RegExp]> = [
  ['day', /^(d|days?|daily)$/i],
  ['week', /^(w|wks?|weeks?|weekly)$/i],
  ['month', /^(m|mos?|mths?|months?|monthly)$/i],
  ['quarter', /^(quarters?|quarterly)$/i],
  ['year', /^(y|yrs?|years?|yearly|annum|annual(ly)?)$/i],
];

export function periodNamed(word: string): Period | undefined {
  return PERIOD_NAMES.find(([, names]) => names.test(word))?.[0];
}

/** Splits "30/month", "2 packs a week" and the like. The amount is left as it is written. */
export function splitRate(text: string): { amount: string; inPacks: boolean; period: Period } | undefined {
  const parts =
    text.length <= 150 && /^(.*?\d)\s*(packs?|units?)?\s*(?:\/|\bper\b|\ba\b|\s)\s*([a-z]+)$/i.exec(text.trim());
  const period = parts ? periodNamed(parts[3]) : undefined;
  return parts && period ? { amount: parts[1], inPacks: /^p/i.test(parts[2] ?? ''), period } : undefined;
}

export interface Rate {
  readonly perDay: Fraction;
  readonly inPacks: boolean;
}

export const parseRate = remembering((text: unknown): Rate | undefined => {
  const parts = typeof text === 'string' ? splitRate(text) : undefined;
  const amount = exact(parts?.amount);
  return parts && amount && amount.s >= 0n
    ? { perDay: amount.div(DAYS_IN[parts.period]), inPacks: parts.inPacks }
    : undefined;
});

export const RATE_FORM = 'a rate such as 30/month or 1.5/day (or per week or year)';

/** Terms that have been checked. Dates are days since 1970, and lengths are whole days. */
export interface Terms {
  readonly today: number;
  readonly arrives: number;
  readonly cover?: number;
  readonly margin: number;
  readonly minLife: number;
  readonly useFactor: Fraction;
}

export function badTerm(option: string, value: unknown, expected: string): StockError {
  const name = option.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
  return new StockError(`${name}: expected ${expected}, found ${quote(String(value))}`, option, `Correct --${name}.`);
}

function checkedDate(option: string, value: unknown): number {
  const day = typeof value === 'string' ? fromIso(value) : undefined;
  if (day === undefined) throw badTerm(option, value, 'a date such as 2027-01-31');
  return day;
}

function checkedLength(option: string, value: number | string): number {
  const [, digits, unit] = /^([\d.]{1,20})\s*([a-z]*)$/i.exec(String(value).trim()) ?? [];
  // A bare number in text could be meant as days or as months.
  const period = typeof value === 'number' || digits === '0' ? 'day' : periodNamed(unit ?? '');
  const days = period && exact(digits)?.mul(DAYS_IN[period]).floor().valueOf();
  if (days === undefined || days > LAST_DAY) throw badTerm(option, value, 'a length such as 30d, 6weeks or 3months');
  return days;
}

export function checkTerms({ today, arrives, cover, margin, minLife, useFactor }: StockTerms): Terms {
  const factor = useFactor === undefined ? new Fraction(1) : exact(useFactor);
  if (!factor || factor.s < 0n) throw badTerm('useFactor', useFactor, 'a number such as 0.8');
  return {
    today: checkedDate('today', today),
    arrives: checkedDate(arrives === undefined ? 'today' : 'arrives', arrives ?? today),
    cover: cover === undefined ? undefined : checkedLength('cover', cover),
    margin: checkedLength('margin', margin ?? 0),
    minLife: checkedLength('minLife', minLife ?? 0),
    useFactor: factor,
  };
}
