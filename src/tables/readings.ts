// A column of dates or numbers follows one of two conventions. Any value that fits only one of them settles it.
import { type Cell, isBlank, type Row } from './sheet.js';

/** What a cell means under each convention that it fits. `form` names a way of writing that needs neither. */
export type Readings<Convention extends string, Value> = Partial<Record<Convention, Value>> & { form?: string };

export interface Example {
  readonly row: number;
  readonly cell: Cell;
}

export interface Survey<Convention extends string, Value> {
  /** Every distinct cell of the column. */
  readonly readings: ReadonlyMap<Cell, Readings<Convention, Value>>;
  /** For each convention, the first value that fits it alone. */
  readonly proofs: ReadonlyMap<Convention, Example>;
  /** The first value that means something else under each. */
  readonly doubt?: Example;
}

export function survey<Convention extends string, Value>(
  rows: readonly Row[],
  column: number,
  [one, other]: readonly [Convention, Convention],
  read: (cell: Cell) => Readings<Convention, Value>,
): Survey<Convention, Value> {
  const readings = new Map<Cell, Readings<Convention, Value>>();
  const proofs = new Map<Convention, Example>();
  let doubt: Example | undefined;
  for (const { number, cells } of rows) {
    const cell = cells[column];
    if (isBlank(cell) || readings.has(cell)) continue;
    const reading = read(cell);
    readings.set(cell, reading);
    if (reading[one] === reading[other]) continue;
    const only = reading[one] === undefined ? other : reading[other] === undefined ? one : undefined;
    if (only === undefined) doubt ??= { row: number, cell };
    else if (!proofs.has(only)) proofs.set(only, { row: number, cell });
  }
  return { readings, proofs, doubt };
}
