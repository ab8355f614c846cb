import { listLanes } from '../../kernel/lanes.js';
import type { Ints, int, Uints, uint } from '../../kernel/types.js';

export function countByDay(expiries: Uints, count: int, lastDay: uint, due: Ints): void {
  const lastDays = i32x4.splat(lastDay);
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    const days = i32x4.min_u(v128.load(expiries.address(i)), lastDays);
    due[i32x4.extract_lane(days, 0)]++;
    due[i32x4.extract_lane(days, 1)]++;
    due[i32x4.extract_lane(days, 2)]++;
    due[i32x4.extract_lane(days, 3)]++;
  }
  for (; i < count; i++) due[min(expiries[i], lastDay)]++;
}

export function listBought(
  expiries: Uints,
  count: int,
  offset: int,
  cutoff: uint,
  shopDue: Ints,
  bought: Uints,
  lanes: Ints,
): int {
  listLanes(lanes, 16);
  const cutoffs = i32x4.splat(cutoff);
  const step = i32x4.splat(4);
  let first = i32x4.splat(offset + 1);
  let toSkip = shopDue[cutoff];
  let listed = 0;
  for (let i = 0; i < count; i += 4, first = i32x4.add(first, step)) {
    const four = v128.load(expiries.address(i));
    let chosen = i32x4.bitmask(i32x4.ge_u(four, cutoffs));
    if (count - i < 4) chosen &= (1 << (count - i)) - 1;
    if (toSkip > 0) {
      for (let ties = chosen & i32x4.bitmask(i32x4.eq(four, cutoffs)); ties !== 0 && toSkip > 0; toSkip--) {
        chosen ^= ties & -ties;
        ties &= ties - 1;
      }
    }
    v128.store(bought.address(listed), i32x4.add(first, v128.load(lanes.address(4 * chosen))));
    listed += popcnt(chosen);
  }
  shopDue[cutoff] = toSkip;
  return listed;
}
