import type { Ints, int } from '../../kernel/types.js';

export { countByDay, listBought } from './vectors.js';

/**
 * Compares the cartons due by each day with what can be drunk by then. Returns the greatest excess, or 0, and puts its
 * day, or -1, in `found`. If the fridge alone overflows it returns -1, with that day.
 */
export function greatestExcess(fridgeDue: Ints, shopDue: Ints, lastDay: int, perDay: int, found: Ints): int {
  let fridgeExcess = 0;
  let shopSoFar = 0;
  let greatest = 0;
  found[0] = -1;
  for (let day = 0; day < lastDay; day++) {
    fridgeExcess += fridgeDue[day] - perDay;
    shopSoFar += shopDue[day];
    if (fridgeExcess > 0) {
      found[0] = day;
      return -1;
    }
    if (fridgeExcess + shopSoFar > greatest) {
      greatest = fridgeExcess + shopSoFar;
      found[0] = day;
    }
  }
  return greatest;
}

/** The day on which the `skipped` soonest shop cartons end. Leaves in `shopDue` how many of that day's are among them. */
export function cutoffDay(shopDue: Ints, skipped: int): int {
  let day = 0;
  let left = skipped;
  for (; left > shopDue[day]; day++) left -= shopDue[day];
  shopDue[day] = left;
  return day;
}
