import { type Floats, type float, type Ints, type int, lowBits } from './types.js';

/** The length of the `tally` that a sort needs. */
export const RADIX: int = 4096;

function sortByDigit(keys: Floats, count: int, scale: float, from: Ints, into: Ints, tally: Ints): void {
  for (let digit = 0; digit < RADIX; digit++) tally[digit] = 0;
  for (let i = 0; i < count; i++) tally[lowBits(keys[i] * scale) & (RADIX - 1)]++;
  for (let digit = 0, before = 0; digit < RADIX; digit++) {
    const here = tally[digit];
    tally[digit] = before;
    before += here;
  }
  for (let i = 0; i < count; i++) {
    const index = from[i];
    const digit = lowBits(keys[index] * scale) & (RADIX - 1);
    const place = tally[digit];
    tally[digit] = place + 1;
    into[place] = index;
  }
}

/** Fills `order` with the indices of whole `keys`, none above `largest`, smallest key first. A stable radix sort. */
export function sortByKey(keys: Floats, count: int, largest: float, order: Ints, spare: Ints, tally: Ints): void {
  for (let i = 0; i < count; i++) order[i] = i;
  // Two passes a round, so that the result ends in `order`.
  for (let scale: float = 1; largest * scale >= 1; scale /= RADIX * RADIX) {
    sortByDigit(keys, count, scale, order, spare, tally);
    sortByDigit(keys, count, scale / RADIX, spare, order, tally);
  }
}
