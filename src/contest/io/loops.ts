import type { Bytes, int, Uints } from '../../kernel/types.js';
import { printNumber } from './digits.js';

export { listGroups } from './digits.js';
export { scan } from './scan.js';

const SPACE: int = 32;
const NEWLINE: int = 10;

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
