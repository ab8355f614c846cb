import type { Ints, int, Uints, uint } from '../../kernel/types.js';

/** Adds cartons to the count of their expiry day. Those that outlast `lastDay` count on it. */
export function countByDay(expiries: Uints, count: int, lastDay: uint, due: Ints): void {
  for (let i = 0; i < count; i++) {
    const expiry = expiries[i];
    due[expiry < lastDay ? expiry : lastDay]++;
  }
}

/**
 * Lists the positions of the cartons that are not skipped, the first being `offset + 1`. Returns how many.
 * `_lanes` is room for 64 numbers, which only the kernel needs.
 */
export function listBought(
  expiries: Uints,
  count: int,
  offset: int,
  cutoff: uint,
  shopDue: Ints,
  bought: Uints,
  _lanes: Ints,
): int {
  let listed = 0;
  for (let i = 0; i < count; i++) {
    const expiry = expiries[i];
    // Written first and kept by counting it, because a branch here could not be predicted.
    bought[listed] = offset + i + 1;
    listed += expiry >= cutoff ? 1 : 0;
    if (expiry === cutoff && shopDue[cutoff] > 0) {
      shopDue[cutoff]--;
      listed--;
    }
  }
  return listed;
}
