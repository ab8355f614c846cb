import type { Bytes, int, Uints, uint } from '../../kernel/types.js';

const SPACE: int = 32;
const NEWLINE: int = 10;
const FOUR_ZEROS: u64 = 0x30303030;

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

/** Prints eight digits without their leading zeros, but for the last. Returns the address after them. */
function printLeading(digits: u64, at: usize): usize {
  const zeroBits = ctz((digits ^ ((FOUR_ZEROS << 32) | FOUR_ZEROS)) | (1 << 56)) & 56;
  store<u64>(at, digits >> zeroBits);
  return at + 8 - ((zeroBits as usize) >> 3);
}

function eightDigits(value: uint, groups: Uints): u64 {
  // Division by 10000, by multiplying with its reciprocal.
  const upper = (((value as u64) * 3518437209) >> 45) as u32;
  return (groups[upper] as u64) | ((groups[value - upper * 10000] as u64) << 32);
}

function printLong(value: uint, groups: Uints, at: usize): usize {
  const end = printLeading(eightDigits(value / 100_000_000, groups), at);
  store<u64>(end, eightDigits(value % 100_000_000, groups));
  return end + 8;
}

/** Like `printLeading`, for one group. */
function printShort(group: u32, at: usize): usize {
  const zeroBits = ctz((group ^ 0x30303030) | (1 << 24)) & 24;
  store<u32>(at, group >> zeroBits);
  return at + 4 - (zeroBits >> 3);
}

function printNumber(value: uint, after: int, groups: Uints, at: usize): usize {
  let end: usize;
  if (value < 10000) end = inline.always(printShort(groups[value], at));
  else if (value < 100_000_000) end = inline.always(printLeading(inline.always(eightDigits(value, groups)), at));
  else end = printLong(value, groups, at);
  store<u8>(end, after);
  return end + 1;
}

/** A row mostly rises, so each run of numbers that differ only in their last group shares the digits before it. */
export function printRow(values: Uints, count: int, groups: Uints, text: Bytes): int {
  let at = text.address(0);
  let next = values.address(0);
  const end = values.address(count);
  while (next < end) {
    const first = load<u32>(next);
    const start = at;
    at = inline.always(printNumber(first, SPACE, groups, at));
    next += 4;
    if (first < 10000 || first >= 100_000_000) continue;
    const base = first - (first % 10000);
    const shared = load<u32>(start);
    const sharedLength = at - start - 5;
    for (; next < end && load<u32>(next) - base < 10000; next += 4, at += sharedLength + 5) {
      store<u32>(at, shared);
      store<u64>(at + sharedLength, (groups[load<u32>(next) - base] as u64) | ((SPACE as u64) << 32));
    }
  }
  return (at - text.address(0)) as int;
}

export function printPairs(left: Uints, right: Uints, count: int, groups: Uints, text: Bytes): int {
  let at = text.address(0);
  for (let i = 0; i < count; i++) {
    at = inline.always(printNumber(left[i], SPACE, groups, at));
    at = inline.always(printNumber(right[i], NEWLINE, groups, at));
  }
  return (at - text.address(0)) as int;
}
