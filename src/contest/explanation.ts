import type { Figure } from '../charts/figure.js';
import type { SmallTable } from '../charts/small-table.js';

/** A solution told for people. Its size does not grow with the input's. */
export interface Explanation {
  /** The answer, in one short sentence. */
  readonly headline: string;
  readonly plan: string;
  /** Why nothing is better. */
  readonly proof: string;
  readonly table: SmallTable;
  /** The main one first. */
  readonly figures: readonly Figure[];
  /** What happens on each day, at its place on the main figure. Empty unless the plan is small. */
  readonly steps: readonly { readonly x: number; readonly text: string }[];
}

export const MOST_TABLE_ROWS = 12;
export const MOST_STEPS = 100;
/** Up to this many days are drawn one by one. */
export const MOST_BARS = 45;
/** How many points a summarised line has. */
export const SAMPLES = 150;
