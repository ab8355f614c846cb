// least[stop][budget] = min(gain + least[resume][budget], least[stop + 1][budget - gap]), filled in one of two orders.
import { floats, ints, workspace } from '../../kernel/workspace.js';
import type { Choices } from './choices.js';
import * as twins from './loops.js';
import type { Stops } from './stops.js';

/** A way to fill the table. */
export interface Order {
  /** How many cells it holds at once. */
  readonly cells: number;
  /** Returns the first stop's row, and notes in `choices` wherever blocking is better than taking. */
  fill(choices?: Choices): Float64Array;
}

const CELLS_A_CALL = 1 << 16;

/** A row of budgets at a time, which suits vectors. It keeps a row for every busy span that is still open. */
export function byStop(stops: Stops, budget: number): Order {
  const width = budget + 1;
  const stride = Math.ceil((width + 7) / 8) * 8;
  const cells = stops.rows * stride;
  const fill = (choices?: Choices): Float64Array => {
    const column = ints(stops.count);
    const layout = { gain: column, resume: column, gap: column, rowOf: column, table: floats(cells) };
    const { gain, resume, gap, rowOf, table, loops } = workspace(twins, layout);
    gain.set(stops.gain);
    resume.set(stops.resume);
    gap.set(stops.gap);
    rowOf.set(stops.rowOf);
    // Choices are read off a row before it is reused.
    const step = choices ? 1 : Math.ceil(CELLS_A_CALL / width);
    for (let stop = stops.count - 2; stop >= 0; stop -= step) {
      loops.fillRows(Math.max(0, stop - step + 1), stop, width, stride, gain, resume, gap, rowOf, table);
      if (!choices) continue;
      const row = rowOf[stop] * stride;
      const taken = rowOf[resume[stop]] * stride;
      for (let left = gap[stop]; left < width; left++) {
        if (table[row + left] < gain[stop] + table[taken + left]) choices.block(stop, left);
      }
    }
    return table.slice(rowOf[0] * stride, rowOf[0] * stride + width);
  };
  return { cells, fill };
}

/** One budget at a time. Slower, but a stop only keeps its neighbour's last `gap` values: one cell a moment at most. */
export function byBudget({ count, gain, resume, gap }: Stops, budget: number): Order {
  const cells = gap.reduce((sum, moments) => sum + (moments <= budget ? moments : 0), 0);
  const fill = (choices?: Choices): Float64Array => {
    const earlier = new Float64Array(cells).fill(Number.POSITIVE_INFINITY);
    const least = new Float64Array(count);
    return Float64Array.from({ length: budget + 1 }, (_, left) => {
      for (let stop = count - 2, ring = 0; stop >= 0; stop--) {
        least[stop] = gain[stop] + least[resume[stop]];
        if (gap[stop] > budget) continue;
        const cell = ring + (left % gap[stop]);
        if (earlier[cell] < least[stop]) {
          least[stop] = earlier[cell];
          choices?.block(stop, left);
        }
        earlier[cell] = least[stop + 1];
        ring += gap[stop];
      }
      return least[0];
    });
  };
  return { cells, fill };
}
