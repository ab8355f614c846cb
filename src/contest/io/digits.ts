import type { Bytes, int, Uints, uint } from '../../kernel/types.js';

const SPACE: int = 32;
const NEWLINE: int = 10;

/** Lists the four characters of each number below 10000, the first in the lowest byte. */
export function listGroups(groups: Uints): void {
  for (let value = 0; value < 10000; value++) {
    let group = 0;
    for (let place = 0, rest = value; place < 4; place++, rest = (rest / 10) | 0)
      group = (group << 8) | (48 + (rest % 10));
    groups[value] = group;
  }
}

/** Prints `value` and the byte `after` at `at`. Returns the place after them. */
function printNumber(value: uint, after: int, groups: Uints, text: Bytes, at: int): int {
  let end = at + 1;
  for (let power = 10; power <= value; power *= 10) end++;
  for (let place = end - 1, rest = value; place >= at; rest = (rest / 10000) >>> 0) {
    const group = groups[rest % 10000];
    for (let shift = 24; shift >= 0 && place >= at; shift -= 8) text[place--] = group >>> shift;
  }
  text[end] = after;
  return end + 1;
}

/** Prints each value with a space after it. Returns the length of the text. */
export function printRow(values: Uints, count: int, groups: Uints, text: Bytes): int {
  let at = 0;
  for (let i = 0; i < count; i++) at = printNumber(values[i], SPACE, groups, text, at);
  return at;
}

/** Prints a line of two values for each index. Returns the length of the text. */
export function printPairs(left: Uints, right: Uints, count: int, groups: Uints, text: Bytes): int {
  let at = 0;
  for (let i = 0; i < count; i++)
    at = printNumber(right[i], NEWLINE, groups, text, printNumber(left[i], SPACE, groups, text, at));
  return at;
}
