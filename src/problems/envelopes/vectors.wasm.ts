import type { Floats, float, int } from '../../kernel/types.js';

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
