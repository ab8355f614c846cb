import type { Change, ChangeSolution } from './types.js';

/** A solution's figures for each day, from 0. */
export interface Ledger {
  /** Coins held after the day. */
  readonly held: Float64Array;
  /** What breaking a note would cost, or 0 for a bill of whole notes. */
  readonly breaking: Float64Array;
  readonly prices: ArrayLike<number>;
  /** The days that break a note. */
  readonly broken: readonly number[];
  /** The days on which exact payments need one more broken note. */
  readonly short: readonly number[];
}

export function ledgerOf(
  { coins: start, bills, weights, note }: Change,
  { notes, coins, proof }: ChangeSolution,
): Ledger {
  const [held, breaking] = [new Float64Array(bills.length), new Float64Array(bills.length)];
  const [broken, short]: number[][] = [[], []];
  let owed = -start;
  for (let day = 0; day < bills.length; day++) {
    const rest = bills[day] % note;
    const change = notes[day] * note + coins[day] - bills[day];
    held[day] = (held[day - 1] ?? start) - coins[day] + change;
    breaking[day] = ((note - rest) % note) * weights[day];
    owed += rest;
    if (change > 0) broken.push(day);
    if (owed > short.length * note) short.push(day);
  }
  return { held, breaking, prices: proof?.prices ?? [], broken, short };
}
