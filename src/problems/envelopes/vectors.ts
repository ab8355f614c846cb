import type { Floats, float, int } from '../../kernel/types.js';

/** Raises each value up to `last` to the one that stood `distance` before it. Values are not negative; the first is 0. */
export function spreadMaximum(values: Floats, last: int, distance: int): void {
  for (let i = last; i > distance; i--) values[i] = Math.max(values[i], values[i - distance]);
}

/**
 * One row of the table, for `width` budgets: the least of taking (`gain` on top of the row at `taken`) and blocking
 * (the row at `blocked`, with `gap` less to spend). The kernel may write seven cells past the row's end.
 */
export function fillRow(table: Floats, row: int, width: int, taken: int, gain: float, blocked: int, gap: int): void {
  for (let budget = 0; budget < width; budget++) {
    const taking = gain + table[taken + budget];
    table[row + budget] = budget < gap ? taking : Math.min(taking, table[blocked + budget - gap]);
  }
}
