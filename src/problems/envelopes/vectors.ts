import type { Bytes, Floats, float, int } from '../../kernel/types.js';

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

/** Lowers `count` cells from `row` to the values that wait in a ring, and leaves those from `entering` in their place. */
export function passThroughRing(table: Floats, row: int, entering: int, rings: Floats, ring: int, count: int): void {
  for (let i = 0; i < count; i++) {
    table[row + i] = Math.min(table[row + i], rings[ring + i]);
    rings[ring + i] = table[entering + i];
  }
}

/** A bit for each cell of a filled row, from the byte `at`: whether it is less than taking. Spare bits mean nothing. */
export function noteChoices(
  table: Floats,
  row: int,
  width: int,
  taken: int,
  gain: float,
  choices: Bytes,
  at: int,
): void {
  choices.fill(0, at, at + ((width + 7) >> 3));
  for (let i = 0; i < width; i++) if (table[row + i] < gain + table[taken + i]) choices[at + (i >> 3)] |= 1 << (i & 7);
}
