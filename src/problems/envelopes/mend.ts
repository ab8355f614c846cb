import { clamp } from '../../contest/judging/draw.js';
import type { Envelopes } from './types.js';

export type Columns = readonly [opens: Uint32Array, closes: Uint32Array, busyUntil: Uint32Array, coins: Uint32Array];

/** An instance from numbers that need not be in order yet: they are moved until 1 ≤ s ≤ t ≤ d ≤ n and 1 ≤ w. */
export function mended(moments: number, budget: number, columns: Columns): Envelopes {
  const n = Math.max(1, moments);
  const busyUntil = columns[2].map((d) => clamp(d, 1, n));
  const closes = columns[1].map((t, i) => clamp(t, 1, busyUntil[i]));
  const opens = columns[0].map((s, i) => clamp(s, 1, closes[i]));
  return { moments: n, budget, opens, closes, busyUntil, coins: columns[3].map((w) => w || 1) };
}
