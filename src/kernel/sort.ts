import { type Floats, type float, type Ints, type int, lowBits } from './types.js';

const DIGIT_BITS: int = 12;
const RADIX: int = 1 << DIGIT_BITS;
/** The length of the `tally` that a sort needs: one count for each value of two digits. */
export const TALLY: int = 2 * RADIX;

function scatter(keys: Floats, count: int, scale: float, from: Ints, into: Ints, tally: Ints, first: int): void {
  for (let digit = first, before = 0; digit < first + RADIX; digit++) {
    const here = tally[digit];
    tally[digit] = before;
    before += here;
  }
  for (let i = 0; i < count; i++) {
    const index = from[i];
    const digit = first + (lowBits(keys[index] * scale) & (RADIX - 1));
    const place = tally[digit];
    tally[digit] = place + 1;
    into[place] = index;
  }
}

/** Fills `order` with the indices of whole `keys`, none above `largest`, smallest key first. A stable radix sort. */
export function sortByKey(keys: Floats, count: int, largest: float, order: Ints, spare: Ints, tally: Ints): void {
  for (let i = 0; i < count; i++) order[i] = i;
  // Two digits a round, so that the result ends in `order`.
  for (let scale: float = 1; largest * scale >= 1; scale /= RADIX * RADIX) {
    for (let digit = 0; digit < TALLY; digit++) tally[digit] = 0;
    for (let i = 0; i < count; i++) {
      const digits = lowBits(keys[i] * scale);
      tally[digits & (RADIX - 1)]++;
      tally[RADIX + ((digits >> DIGIT_BITS) & (RADIX - 1))]++;
    }
    scatter(keys, count, scale, order, spare, tally, 0);
    scatter(keys, count, scale / RADIX, spare, order, tally, RADIX);
  }
}
