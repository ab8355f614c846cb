import { integers } from '../../bench/workloads.mjs';

/** Seeded integers in [low, high], and lists of them. */
export function seeded(seed) {
  const int = integers(seed);
  return { int, list: (count, low, high) => Array.from({ length: count }, () => int(low, high)) };
}
