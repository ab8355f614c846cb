// Rates, lengths and dates as they are typed.
import Fraction from 'fraction.js';
import { fromIso, LAST_DAY } from '../../base/calendar.js';
import { remembering } from '../../base/remember.js';
import { type DecimalMark, readNumber } from '../../tables/numbers.js';
import { exact } from '../model/amounts.js';
import { type Issue, Refusal, type Setting } from '../model/issue.js';
import type { StockTerms } from '../model/request.js';
import { DAYS_IN, type Period, type Terms } from '../model/terms.js';
import { periodNamed } from './vocabulary.js';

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

/** A rate as someone typed it, with its number written plainly. What is no rate is left for the planner to refuse. */
export function typedRate(text: string, decimal: DecimalMark | undefined): string {
  const amount = splitRate(text)?.amount;
  if (amount === undefined) return text;
  const { point, comma } = readNumber(amount);
  if (point && comma && point !== comma && !decimal) {
    if (!amount.includes(',')) return text;
    throw new Refusal({ code: 'unsure-rate', setting: 'use', rate: text });
  }
  return text.replace(amount, (decimal === 'comma' ? (comma ?? point) : (point ?? comma)) ?? amount);
}

export function badTerm(
  setting: Setting,
  value: unknown,
  expected: (Issue & { code: 'bad-term' })['expected'],
): Refusal {
  return new Refusal({ code: 'bad-term', setting, found: String(value), expected });
}

function checkedDate(setting: Setting, value: unknown): number {
  const day = typeof value === 'string' ? fromIso(value) : undefined;
  if (day === undefined) throw badTerm(setting, value, 'date');
  return day;
}

function checkedLength(setting: Setting, value: number | string): number {
  const [, digits, unit] = /^([\d.]{1,20})\s*([a-z]*)$/i.exec(String(value).trim()) ?? [];
  // A bare number in text could be meant as days or as months.
  const period = typeof value === 'number' || digits === '0' ? 'day' : periodNamed(unit ?? '');
  const days = period && exact(digits)?.mul(DAYS_IN[period]).floor().valueOf();
  if (days === undefined || days > LAST_DAY) throw badTerm(setting, value, 'length');
  return days;
}

export function checkTerms({ today, arrives, cover, margin, minLife, useFactor }: StockTerms): Terms {
  const factor = useFactor === undefined ? new Fraction(1) : exact(useFactor);
  if (!factor || factor.s < 0n) throw badTerm('useFactor', useFactor, 'factor');
  return {
    today: checkedDate('today', today),
    arrives: checkedDate(arrives === undefined ? 'today' : 'arrives', arrives ?? today),
    cover: cover === undefined ? undefined : checkedLength('cover', cover),
    margin: checkedLength('margin', margin ?? 0),
    minLife: checkedLength('minLife', minLife ?? 0),
    useFactor: factor,
  };
}
