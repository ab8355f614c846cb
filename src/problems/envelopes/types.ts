import type { Numbers } from '../../contest/io/field.js';

/** Envelope i is made of the i-th number of each list. */
export interface EnvelopesInstance {
  /** Time runs from 1 to this (n). */
  readonly moments: number;
  /** The most moments that can be disturbed (m). */
  readonly budget: number;
  /** The first (s) and last (t) moment at which it can be taken. */
  readonly opens: ArrayLike<number>;
  readonly closes: ArrayLike<number>;
  /** The last moment for which taking it keeps the collector busy (d). */
  readonly busyUntil: ArrayLike<number>;
  /** What it holds (w). */
  readonly coins: ArrayLike<number>;
}

export interface Envelopes extends EnvelopesInstance {
  readonly opens: Numbers;
  readonly closes: Numbers;
  readonly busyUntil: Numbers;
  readonly coins: Numbers;
}

/** Shows that the total is reached. That it is least rests on the solver's table. */
export interface EnvelopesProof {
  /** The disturbed moments, in rising order. */
  disturbed: number[];
  /** The envelopes taken, by position from 1, in order of time. */
  taken: { envelope: number; at: number }[];
  /** The least total for every budget from 0 to `budget`. */
  totalByBudget: Float64Array;
}

export interface EnvelopesSolution {
  total: number;
  proof?: EnvelopesProof;
}
