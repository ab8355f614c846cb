import { type Floats, type float, highestBit, type Ints, type int, type Uints } from '../../kernel/types.js';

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
  let held = start;
  let highest: float = 0;
  for (let day = 0; day < days; day++) {
    const bill = coins[day] as int;
    const whole = (bill / note) | 0;
    const rest = bill - whole * note;
    const price = ((rest === 0 ? 0 : note - rest) as float) * (notes[day] as int as float);
    notes[day] = whole;
    coins[day] = rest;
    cost[day] = price;
    if (price > highest) highest = price;
    const runsOut = held < (rest as float) ? 1 : 0;
    held += (runsOut * note - rest) as float;
    short[day >> 5] |= runsOut << (day & 31);
  }
  return highest;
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
  for (let i = 0; i < days; i++) {
    const day = order[i];
    const shortDay = coins[day] === 0 ? -1 : claimShortDay(short, skip, words, day);
    served[i] = shortDay;
    if (shortDay < 0) continue;
    total += cost[day];
    notes[day]++;
    coins[day] = 0;
  }
  return total;
}
