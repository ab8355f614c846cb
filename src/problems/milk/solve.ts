import type { Numbers } from '../../contest/io/field.js';
import { CHUNK, inChunks, ints, uints, workspace } from '../../kernel/workspace.js';
import type { Milk, MilkSolution } from './input.js';
import * as fallback from './loops.js';

/**
 * Buys the most cartons that can all be drunk in time. O(n + m) time and memory.
 *
 * A set can be drunk exactly when no day has more cartons due by it than can be drunk by then.
 * If the whole shop were bought, the day with the greatest excess shows that so many must be left,
 * and leaving the soonest-expiring ones removes every day's excess at once.
 * No count passes 2(n + m), which fits 32 bits.
 */
export function solve({ perDay, fridge, shop }: Milk, withProof: boolean): MilkSolution {
  const cartons = fridge.length + shop.length;
  // Everything is drunk by this day, so a later expiry is as good as this one.
  const lastDay = Math.max(0, Math.ceil(cartons / perDay) - 1);
  const { fridgeDue, shopDue, window, positions, found, loops } = workspace(fallback, {
    window: uints(CHUNK),
    positions: uints(CHUNK),
    found: ints(1),
    fridgeDue: ints(lastDay + 1),
    shopDue: ints(lastDay + 1),
  });
  const shopDays = narrowed(shop, lastDay);
  inChunks(narrowed(fridge, lastDay), window, (count) => loops.countByDay(window, count, lastDay, fridgeDue));
  inChunks(shopDays, window, (count) => loops.countByDay(window, count, lastDay, shopDue));

  const excess = loops.greatestExcess(fridgeDue, shopDue, lastDay, Math.min(perDay, cartons), found);
  const proof = withProof ? { proof: { day: found[0] } } : {};
  if (excess < 0) return { feasible: false, ...proof };

  const cutoff = loops.cutoffDay(shopDue, excess);
  const bought = new Uint32Array(shop.length - excess);
  let filled = 0;
  inChunks(shopDays, window, (count, offset) => {
    const listed = loops.listBought(window, count, offset, cutoff, shopDue, positions);
    bought.set(positions.subarray(0, listed), filled);
    filled += listed;
  });
  return { feasible: true, count: bought.length, bought, ...proof };
}

function narrowed(expiries: Numbers, lastDay: number): Uint32Array {
  if (expiries instanceof Uint32Array) return expiries;
  const days = new Uint32Array(expiries.length);
  for (let i = 0; i < days.length; i++) days[i] = Math.min(expiries[i], lastDay);
  return days;
}
