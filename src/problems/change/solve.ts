import { TALLY } from '../../kernel/sort.js';
import { floats, ints, uints, workspace } from '../../kernel/workspace.js';
import type { Change, ChangeSolution } from './input.js';
import * as twins from './loops.js';

/**
 * Pays every bill so that the change costs least. Near-linear time (a radix sort), O(n) memory.
 *
 * A day is paid exactly, or by one more note, which always leaves `note` more coins. So the days on which
 * coins run short are the same in every plan, and each needs its own broken note on or before it.
 * The sets of days that can serve them form a matroid, so taking the cheapest days first is best.
 * Instances whose costs could add up to 2^53 are refused when they are read.
 */
export function solve({ coins: start, bills, weights, note }: Change, withProof: boolean): ChangeSolution {
  const days = bills.length;
  const { notes, coins, cost, order, served, tally, short, skip, loops } = workspace(twins, {
    notes: uints(days),
    coins: uints(days),
    cost: floats(days),
    order: ints(days),
    served: ints(days),
    tally: ints(TALLY),
    short: ints((days >> 5) + 1),
    skip: ints((days >> 5) + 1),
  });
  coins.set(bills);
  notes.set(weights);
  const highest = loops.payExactly(days, note, start, notes, coins, cost, short);
  loops.sortByKey(cost, days, highest, order, served, tally);
  const total = loops.breakNotes(days, order, cost, short, skip, notes, coins, served);

  const solution = { total, notes: notes.slice(), coins: coins.slice() };
  return withProof ? { ...solution, proof: { prices: prices(order, cost, served) } } : solution;
}

/** A day's price is the most that was paid to serve a short day on or after it. */
function prices(order: Int32Array, cost: Float64Array, served: Int32Array): Float64Array {
  const price = new Float64Array(order.length);
  for (let i = 0; i < order.length; i++) if (served[i] >= 0) price[served[i]] = cost[order[i]];
  for (let day = price.length - 2; day >= 0; day--) price[day] = Math.max(price[day], price[day + 1]);
  return price;
}
