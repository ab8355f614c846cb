import type { Bytes, Floats, float, int } from '../../kernel/types.js';

export function spreadMaximum(values: Floats, last: int, distance: int): void {
  for (let i = last - 1; i >= distance; i -= 2) {
    const at = values.address(i);
    v128.store(at, f64x2.pmax(v128.load(at), v128.load(values.address(i - distance))));
  }
}

function least(taken: v128, gains: v128, blocked: v128): v128 {
  return f64x2.pmin(f64x2.add(taken, gains), blocked);
}

export function fillRow(table: Floats, row: int, width: int, taken: int, gain: float, blocked: int, gap: int): void {
  const gains = f64x2.splat(gain);
  const unblockable = min(gap, width);
  for (let budget = 0; budget < unblockable; budget += 2) {
    v128.store(table.address(row + budget), f64x2.add(v128.load(table.address(taken + budget)), gains));
  }
  let from = table.address(taken + unblockable);
  let other = table.address(blocked);
  const end = table.address(row + width);
  for (let into = table.address(row + unblockable); into < end; into += 64, from += 64, other += 64) {
    v128.store(into, least(v128.load(from), gains, v128.load(other)));
    v128.store(into, least(v128.load(from, 16), gains, v128.load(other, 16)), 16);
    v128.store(into, least(v128.load(from, 32), gains, v128.load(other, 32)), 32);
    v128.store(into, least(v128.load(from, 48), gains, v128.load(other, 48)), 48);
  }
}

export function passThroughRing(table: Floats, row: int, entering: int, rings: Floats, ring: int, count: int): void {
  let into = table.address(row);
  let from = table.address(entering);
  let waiting = rings.address(ring);
  for (const end = rings.address(ring + (count & ~1)); waiting < end; into += 16, from += 16, waiting += 16) {
    v128.store(into, f64x2.pmin(v128.load(into), v128.load(waiting)));
    v128.store(waiting, v128.load(from));
  }
  if (count & 1) {
    v128.store64_lane(into, f64x2.pmin(v128.load64_zero(into), v128.load64_zero(waiting)), 0);
    store<f64>(waiting, load<f64>(from));
  }
}

/** For four cells, a lane of ones where the row is less than taking. */
function beatsTaking(row: usize, taken: usize, gains: v128): v128 {
  const low = f64x2.lt(v128.load(row), f64x2.add(v128.load(taken), gains));
  return i16x8.narrow_i32x4_s(low, f64x2.lt(v128.load(row, 16), f64x2.add(v128.load(taken, 16), gains)));
}

export function noteChoices(
  table: Floats,
  row: int,
  width: int,
  taken: int,
  gain: float,
  choices: Bytes,
  at: int,
): void {
  const gains = f64x2.splat(gain);
  let from = table.address(taken);
  let into = choices.address(at);
  for (let cell = table.address(row), end = table.address(row + width); cell < end; cell += 64, from += 64, into++) {
    const low = inline.always(beatsTaking(cell, from, gains));
    const high = inline.always(beatsTaking(cell + 32, from + 32, gains));
    store<u8>(into, i16x8.bitmask(i16x8.narrow_i32x4_s(low, high)));
  }
}
