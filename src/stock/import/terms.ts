// Rates, lengths and dates as they are typed.
import type Fraction from 'fraction.js';
import { fromIso, LAST_DAY } from '../../base/calendar.js';
import { remembering } from '../../base/remember.js';
import { type DecimalMark, readMoney, readNumber } from '../../tables/numbers.js';
import { exact } from '../model/amounts.js';
import { type Issue, Refusal, type Setting } from '../model/issue.js';
import type { StockTerms } from '../model/request.js';
import { DAYS_IN, type Terms } from '../model/terms.js';
import { periodNamed, type Span, spanAfterAmount } from './periods.js';
import { mentions } from './vocabulary.js';

interface RateParts {
  /** As it is written. */
  readonly amount: string;
  readonly inPacks: boolean;
  readonly period: Span | 'unsure';
}

/** Splits "30/month", "2 packs a week", "90/3 months", "30 par mois" and the like. */
export function splitRate(written: string): RateParts | undefined {
  const text = written.trim();
  if (text.length > 150 || /\d$/.test(text)) return undefined;
  for (const { index } of text.matchAll(/\d(?=[\s/\p{L}])/gu)) {
    const [amount, rest] = [text.slice(0, index + 1), text.slice(index + 1)];
    // "30d" is a length.
    const plain = /^[\s/]/.test(rest) ? spanAfterAmount(rest) : undefined;
    if (plain) return { amount, inPacks: false, period: plain };
    const [, unit, after] = /^\s*(\p{L}+)\.?([\s/].*)$/u.exec(rest) ?? [];
    const period = unit && spanAfterAmount(after);
    const inPacks = !!period && mentions(unit, 'packs');
    if (period && (inPacks || mentions(unit, 'units'))) return { amount, inPacks, period };
  }
  return undefined;
}

export interface Rate {
  readonly perDay: Fraction;
  readonly inPacks: boolean;
}

export const parseRate = remembering((text: unknown): Rate | undefined => {
  const parts = typeof text === 'string' ? splitRate(text) : undefined;
  const amount = exact(parts?.amount);
  if (!parts || parts.period === 'unsure' || !amount || amount.s < 0n) return undefined;
  return { perDay: amount.div(DAYS_IN[parts.period.unit]).div(parts.period.count), inPacks: parts.inPacks };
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

/** A sum of money as someone typed it, written plainly. */
export function typedMoney(text: string, decimal: DecimalMark | undefined): string {
  const { point, comma } = readMoney(text.trim());
  // Nobody gives a budget to three decimals, so such digits are thousands.
  const whole = [point, comma].find((amount) => amount && !amount.includes('.'));
  return (point && comma && decimal ? { point, comma }[decimal] : (whole ?? point ?? comma)) ?? text;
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

function daysIn(value: number | string): number | undefined {
  const [, digits, unit] = /^([\d.]{1,20})\s*(\p{L}*)$/u.exec(String(value).trim()) ?? [];
  // A bare number in text could be meant as days or as months.
  const period = typeof value === 'number' || digits === '0' ? 'day' : periodNamed(unit ?? '');
  const days = period && exact(digits)?.mul(DAYS_IN[period]).floor().valueOf();
  return days === undefined || days > LAST_DAY ? undefined : days;
}

function checkedLength(setting: Setting, value: number | string, least = 0): number {
  const days = daysIn(value);
  if (days === undefined || days < least) throw badTerm(setting, value, 'length');
  return days;
}

function checkedArrival(value: unknown, today: number): number {
  const day = typeof value === 'string' ? (fromIso(value) ?? today + (daysIn(value) ?? Number.NaN)) : Number.NaN;
  if (!(day <= LAST_DAY)) throw badTerm('arrives', value, 'arrival');
  return day;
}

function checkedAmount(setting: Setting, value: unknown, expected: 'factor' | 'money'): Fraction {
  const amount = exact(value);
  if (!amount || amount.s < 0n) throw badTerm(setting, value, expected);
  return amount;
}

/** Each setting on the left means nothing without that on the right. */
const DEPENDENCIES: readonly (readonly [Setting, Setting])[] = [
  ['hub', 'stores'],
  ['transfer', 'stores'],
  ['lookBack', 'history'],
  ['seasonal', 'history'],
  ['budget', 'prices'],
  ['budget', 'cover'],
];

/** `lists` has the rows that come with the terms. */
export function checkTerms(given: StockTerms, lists: Partial<Record<Setting, unknown>>): Terms {
  const { arrives, cover, margin, minLife, useFactor, lookBack, seasonal, stores, hub, transfer, budget } = given;
  const factor = checkedAmount('useFactor', useFactor === undefined ? 1 : useFactor, 'factor');
  const today = checkedDate('today', given.today);
  const all: Partial<Record<Setting, unknown>> = { ...given, ...lists };
  const has = (setting: Setting): boolean => all[setting] !== undefined && all[setting] !== false;
  const unmet = DEPENDENCIES.find(([setting, needed]) => has(setting) && !has(needed));
  if (unmet) throw new Refusal({ code: 'needs-setting', given: unmet[0], setting: unmet[1] });
  return {
    today,
    arrives: checkedArrival(arrives ?? given.today, today),
    cover: cover === undefined ? undefined : checkedLength('cover', cover),
    margin: checkedLength('margin', margin ?? 0),
    minLife: checkedLength('minLife', minLife ?? 0),
    useFactor: factor,
    lookBack: checkedLength('lookBack', lookBack ?? '6months', 1),
    seasonal: Boolean(seasonal),
    stores: Boolean(stores),
    hub: hub === undefined ? undefined : String(hub),
    transfer: transfer === undefined ? undefined : checkedLength('transfer', transfer),
    budget: budget === undefined ? undefined : checkedAmount('budget', budget, 'money'),
  };
}
