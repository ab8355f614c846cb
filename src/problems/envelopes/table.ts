// least[stop][left] = min(gain + least[resume][left], least[stop + 1][left - gap]), filled in one of two orders.
import { InputError } from '../../contest/io/input-error.js';
import { floats, ints, workspace } from '../../kernel/workspace.js';
import { MAX_CELLS } from './input.js';
import * as fallback from './loops.js';

/** The moments at which the opponent has a choice, in order. The last is the end of time. */
export interface Stops {
  readonly count: number;
  /** What the collector takes here (0 if nothing), and the stop at which he is then free again. */
  readonly gain: Int32Array;
  readonly resume: Int32Array;
  /** The disturbances that hold him until the next stop. Where that is over the budget, some number that is too. */
  readonly gap: Int32Array;
  momentOf(stop: number): number;
}

/** A way to fill the table. */
interface Order {
  /** How many cells it holds at once. */
  readonly cells: number;
  /** Returns the first stop's row, and notes in `choices` wherever blocking is better than taking. */
  fill(choices?: Choices): Float64Array;
}

/** A table of this many cells (32 MiB), or this many a stop, is not worth a slower order. */
const FEW_CELLS = 2 ** 22;
const FEW_CELLS_A_STOP = 32;
/** Node optimises a WebAssembly function only between calls. */
const CELLS_A_CALL = 1 << 16;

/** The fast order, unless it needs much memory and the other needs less. */
export function chooseOrder(stops: Stops, budget: number): Order {
  const fast = byStop(stops, budget);
  if (fast.cells <= Math.min(MAX_CELLS, Math.max(FEW_CELLS, FEW_CELLS_A_STOP * stops.count))) return fast;
  const lean = byBudget(stops, budget);
  const order = lean.cells < fast.cells ? lean : fast;
  if (order.cells <= MAX_CELLS) return order;
  const expected = `few enough that the table holds at most ${MAX_CELLS} cells at once`;
  throw new InputError({ field: 'm (disturbances)', expected, found: `${budget}, which needs ${order.cells}` });
}

/** A row of budgets at a time, which suits vectors. It keeps a row for every busy span that is still open. */
export function byStop(stops: Stops, budget: number): Order {
  const width = budget + 1;
  const stride = fallback.rowStride(width);
  const shared = shareRows(stops);
  const cells = shared.rows * stride;
  const fill = (choices?: Choices): Float64Array => {
    const column = ints(stops.count);
    const layout = { gain: column, resume: column, gap: column, rowOf: column, table: floats(cells) };
    const { gain, resume, gap, rowOf, table, loops } = workspace(fallback, layout);
    gain.set(stops.gain);
    resume.set(stops.resume);
    gap.set(stops.gap);
    rowOf.set(shared.rowOf);
    // Choices are read off a row before it is reused.
    const stopsACall = choices ? 1 : Math.ceil(CELLS_A_CALL / width);
    for (let stop = stops.count - 2; stop >= 0; stop -= stopsACall) {
      loops.fillRows(Math.max(0, stop - stopsACall + 1), stop, width, gain, resume, gap, rowOf, table);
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

/** The row of the table that each stop uses, of `rows` in all. */
function shareRows(stops: Stops): { rows: number; rowOf: Int32Array } {
  const column = ints(stops.count);
  const layout = { resume: column, lastReader: column, freeRows: column, rowOf: column };
  const { resume, lastReader, freeRows, rowOf, loops } = workspace(fallback, layout);
  resume.set(stops.resume);
  const rows = loops.assignRows(stops.count, resume, lastReader, freeRows, rowOf);
  return { rows, rowOf: rowOf.slice() };
}

/** One budget at a time. Slower, but a stop only keeps its neighbour's last `gap` values: one cell a moment at most. */
export function byBudget({ count, gain, resume, gap }: Stops, budget: number): Order {
  const cells = gap.reduce((sum, moments) => sum + (moments <= budget ? moments : 0), 0);
  const fill = (choices?: Choices): Float64Array => {
    // A ring of `gap` cells for each stop, in which a value comes round again `gap` budgets later.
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

/** One bit for each stop and budget: whether the opponent does better by blocking there. */
export class Choices {
  private readonly bits: Uint8Array;
  private readonly bytesPerStop: number;

  constructor(stops: number, budget: number) {
    this.bytesPerStop = (budget >> 3) + 1;
    this.bits = new Uint8Array(stops * this.bytesPerStop);
  }

  block(stop: number, left: number): void {
    this.bits[stop * this.bytesPerStop + (left >> 3)] |= 1 << (left & 7);
  }

  blocks(stop: number, left: number): boolean {
    return (this.bits[stop * this.bytesPerStop + (left >> 3)] & (1 << (left & 7))) !== 0;
  }
}
