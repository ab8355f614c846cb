import type { Bytes, int, uint } from '../kernel/types.js';

/** Prints `value` and the byte `after` at `at`. Returns the place after them. */
export function printNumber(value: uint, after: int, text: Bytes, at: int): int {
  let end = at + 1;
  for (let power = 10; power <= value; power *= 10) end++;
  for (let place = end - 1, rest = value; place >= at; place--) {
    const tens = (rest / 10) >>> 0;
    text[place] = 48 + rest - tens * 10;
    rest = tens;
  }
  text[end] = after;
  return end + 1;
}
