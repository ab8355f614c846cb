import type { Bytes, int, uint } from '../kernel/types.js';

/** The eight digits of a value below 10^8, one a byte. Each step halves every group by multiplying with a reciprocal. */
function eightDigits(value: u32): u64 {
  const upper = ((value as u64) * 109951163) >> 40;
  const fours = upper | (((value as u64) - upper * 10000) << 32);
  const hundreds = ((fours * 10486) >> 20) & 0x7f0000007f;
  const pairs = (fours << 16) - hundreds * ((100 << 16) - 1);
  const tens = ((pairs * 103) >> 10) & 0x000f000f000f000f;
  return (pairs << 8) - tens * ((10 << 8) - 1);
}

/** Turns digits into characters. */
function ascii(digits: u64): u64 {
  return digits | ((0x30303030 as u64) * 0x100000001);
}

function printShort(value: u32, text: Bytes, at: int): int {
  const digits = inline.always(eightDigits(value));
  // The last digit stays even when it is a zero.
  const zeroBits = ctz(digits | ((1 as u64) << 56)) & 56;
  store<u64>(text.address(at), ascii(digits) >> zeroBits);
  return at + 8 - ((zeroBits as i32) >> 3);
}

export function printNumber(value: uint, after: int, text: Bytes, at: int): int {
  let end: int;
  if (value < 100_000_000) {
    end = inline.always(printShort(value, text, at));
  } else {
    end = printShort(value / 100_000_000, text, at) + 8;
    store<u64>(text.address(end - 8), ascii(eightDigits(value % 100_000_000)));
  }
  text[end] = after as u8;
  return end + 1;
}
