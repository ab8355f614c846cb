import type { Numbers } from '../../contest/io/field.js';

export interface ChangeOptions {
  /** What a note is worth, in coins. Default 100. */
  readonly note?: number;
}

export interface ChangeInstance extends ChangeOptions {
  /** Coins held at the start (m). */
  readonly coins: number;
  /** What is owed on each day (c). */
  readonly bills: ArrayLike<number>;
  /** What each piece of change costs on each day (w). */
  readonly weights: ArrayLike<number>;
}

export interface Change extends ChangeInstance {
  readonly note: number;
  readonly bills: Numbers;
  readonly weights: Numbers;
}

export interface ChangeSolution {
  total: number;
  /** The notes and the coins handed over on each day. */
  notes: Uint32Array;
  coins: Uint32Array;
  /** A price for each day, never rising, whose lower bound on every plan equals `total`. */
  proof?: { prices: Float64Array };
}
