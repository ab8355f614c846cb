import { type Floats, type float, highestBit, type Ints, type int, type long, type Uints } from '../../kernel/types.js';

export { sortByKey } from '../../kernel/sort.js';

/**
 * Pays every bill exactly, into `notes` (which held the weights) and `coins` (which held the bills), and prices the
 * other way: one more note. Sets a bit of `short` for each day on which coins run out. Returns the highest price.
 */
export function payExactly(
  days: int,
  note: int,
  start: float,
  notes: Uints,
  coins: Uints,
  cost: Floats,
  short: Ints,
): float {
  let held = start as long;
  let highest: long = 0;
  for (let day = 0; day < days; day++) {
    const bill = coins[day] as int;
    const whole = (bill / note) | 0;
    const rest = bill - whole * note;
    const price = ((rest === 0 ? 0 : note - rest) as long) * (notes[day] as long);
    notes[day] = whole;
    coins[day] = rest;
    cost[day] = price as float;
    if (price > highest) highest = price;
    const runsOut = held < (rest as long) ? 1 : 0;
    held += ((-runsOut & note) - rest) as long;
    short[day >> 5] |= runsOut << (day & 31);
  }
  return highest as float;
}

/** Clears and returns the first day of `short` from `day` on, or -1. `skip` jumps over words known to be empty. */
function claimShortDay(short: Ints, skip: Ints, words: int, day: int): int {
  let word = day >> 5;
  let bits = short[word] & (-1 << (day & 31));
  if (bits === 0) {
    const first = word + 1;
    word = first;
    while (word < words && short[word] === 0) word += skip[word] + 1;
    for (let passed = first; passed < word; ) {
      const next = passed + skip[passed] + 1;
      skip[passed] = word - passed - 1;
      passed = next;
    }
    if (word >= words) return -1;
    bits = short[word];
  }
  const lowest = bits & -bits;
  short[word] ^= lowest;
  return (word << 5) + highestBit(lowest);
}

/** Breaks notes, cheapest day first, wherever a short day is left to serve. Notes it in `served`; returns the total. */
export function breakNotes(
  days: int,
  order: Ints,
  cost: Floats,
  short: Ints,
  skip: Ints,
  notes: Uints,
  coins: Uints,
  served: Ints,
): float {
  const words = (days + 31) >> 5;
  let total: float = 0;
  // Once a day finds no short day left, no later day will.
  let tooLate = days;
  for (let i = 0; i < days; i++) {
    const day = order[i];
    served[i] = -1;
    if (day >= tooLate || coins[day] === 0) continue;
    const shortDay = claimShortDay(short, skip, words, day);
    if (shortDay < 0) {
      tooLate = day;
      continue;
    }
    served[i] = shortDay;
    total += cost[day];
    notes[day]++;
    coins[day] = 0;
  }
  return total;
}
