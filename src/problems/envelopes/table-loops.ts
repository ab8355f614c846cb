import type { Floats, float, Ints, int } from '../../kernel/types.js';
import { fillRow } from './vectors.js';

/** Gives each stop a row, reusing those that no earlier stop will read. Returns how many rows that takes. */
export function assignRows(stops: int, resume: Ints, lastReader: Ints, freeRows: Ints, rowOf: Ints): int {
  for (let stop = stops - 2; stop >= 0; stop--) {
    lastReader[stop + 1] = stop;
    lastReader[resume[stop]] = stop;
  }
  let rows = 1;
  let free = 0;
  rowOf[stops - 1] = 0;
  for (let stop = stops - 2; stop >= 0; stop--) {
    rowOf[stop] = free > 0 ? freeRows[--free] : rows++;
    const taken = resume[stop];
    if (lastReader[stop + 1] === stop) freeRows[free++] = rowOf[stop + 1];
    if (taken !== stop + 1 && lastReader[taken] === stop) freeRows[free++] = rowOf[taken];
  }
  return rows;
}

/** Fills the rows of the stops from `last` down to `first`. Rows lie `stride` cells apart. */
export function fillRows(
  first: int,
  last: int,
  width: int,
  stride: int,
  gain: Ints,
  resume: Ints,
  gap: Ints,
  rowOf: Ints,
  table: Floats,
): void {
  for (let stop = last; stop >= first; stop--) {
    const taken = rowOf[resume[stop]] * stride;
    fillRow(table, rowOf[stop] * stride, width, taken, gain[stop] as float, rowOf[stop + 1] * stride, gap[stop]);
  }
}
