import { type Field, field } from '../../contest/io/field.js';
import type { InputFault } from '../../contest/io/input-error.js';
import type { Change } from './types.js';

export interface Limits {
  readonly fewestDays: number;
  readonly days: number;
  readonly coins: number;
  readonly bill: number;
  readonly weight: number;
}

export const limits: Limits = { fewestDays: 0, days: 5e6, coins: 1e15, bill: 1e9, weight: 1e9 };

export const contestLimits: Limits = { fewestDays: 1, days: 1e5, coins: 1e9, bill: 1e5, weight: 1e5 };

export const CONTEST_NOTE = 100;

export const fields = {
  note: field('note', `what a note is worth in coins (default ${CONTEST_NOTE})`, 1, 1e9),
  days: (within: Limits): Field => field('n', 'days', within.fewestDays, within.days),
  coins: (within: Limits): Field => field('m', 'coins at the start', 0, within.coins),
  bill: (within: Limits): Field => field('c', 'bill', 1, within.bill),
  weight: (within: Limits): Field => field('w', 'cost of a piece of change', 1, within.weight),
};

/** The contest's cap on a day's payment, raised where a larger bill or note needs more. */
export function largestPayment(bill: number, note: number): number {
  return Math.max(1e6, Math.ceil(bill / note) * note);
}

export const TOTAL_TOO_LARGE: Pick<InputFault, 'expected' | 'found'> = {
  expected: 'costs that cannot add up to 2^53',
  found: 'that breaking a note on every day up to this one would cost that much',
};

/** The first day by which a total could reach 2^53, or -1. */
export function firstInexactDay({ bills, weights, note }: Change, weightCeiling: number): number {
  if (bills.length * note * weightCeiling <= Number.MAX_SAFE_INTEGER) return -1;
  let total = 0;
  for (let day = 0; day < bills.length; day++) {
    total += ((note - (bills[day] % note)) % note) * weights[day];
    if (total > Number.MAX_SAFE_INTEGER) return day;
  }
  return -1;
}
