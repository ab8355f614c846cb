import type { Bytes, int, Uints, uint } from '../../kernel/types.js';

const SPACE: int = 32;
const NEWLINE: int = 10;

export function listGroups(groups: Uints): void {
  for (let high: u32 = 0; high < 100; high++) groups[high] = 0x30303030 | ((high / 10) << 16) | ((high % 10) << 24);
  // The first hundred end in every pair of digits; the others put such a pair in front.
  for (let high = 1; high < 100; high++) {
    const front = i32x4.splat(groups[high] >> 16);
    for (let low = 0; low < 100; low += 4) {
      v128.store(groups.address(100 * high + low), v128.or(v128.load(groups.address(low)), front));
    }
  }
}

/** Prints a group without its leading zeros, but for the last. */
function printLeading(group: u32, text: Bytes, at: int): int {
  const zeroBits = ctz((group ^ 0x30303030) | (1 << 24)) & 24;
  store<u32>(text.address(at), group >> zeroBits);
  return at + 4 - (zeroBits >> 3);
}

function printWhole(group: u32, text: Bytes, at: int): int {
  store<u32>(text.address(at), group);
  return at + 4;
}

function printNumber(value: uint, after: int, groups: Uints, text: Bytes, at: int): int {
  let end: int;
  if (value < 10000) {
    end = inline.always(printLeading(groups[value], text, at));
  } else {
    // Division by 10000, by multiplying with its reciprocal.
    const upper = (((value as u64) * 3518437209) >> 45) as u32;
    if (upper < 10000) end = inline.always(printLeading(groups[upper], text, at));
    else end = printWhole(groups[upper % 10000], text, printLeading(groups[upper / 10000], text, at));
    end = printWhole(groups[value - upper * 10000], text, end);
  }
  text[end] = after as u8;
  return end + 1;
}

export function printRow(values: Uints, count: int, groups: Uints, text: Bytes): int {
  let at = 0;
  for (let i = 0; i < count; i++) at = inline.always(printNumber(values[i], SPACE, groups, text, at));
  return at;
}

export function printPairs(left: Uints, right: Uints, count: int, groups: Uints, text: Bytes): int {
  let at = 0;
  for (let i = 0; i < count; i++) {
    at = inline.always(printNumber(left[i], SPACE, groups, text, at));
    at = inline.always(printNumber(right[i], NEWLINE, groups, text, at));
  }
  return at;
}
