// What XLSX, XLS and ODS all give, and the one place where their cells are held to the limits.
import { refusePast } from '../limits.js';
import { type Merge, type Sheet, TableError } from '../sheet.js';
import type { Format } from './formats.js';

/** An error is its text, such as `#N/A`. A date is a number, shown in a date's format. */
export type Value = string | number | boolean;

export interface DetailedCell {
  readonly value: Value;
  readonly format?: Format;
  /** Set for a formula. Where no result is saved, the value means nothing. */
  readonly result?: 'saved' | 'unsaved';
}

/** Most cells are no formula and have no format that matters, and are kept as their bare value. */
export type WorkbookCell = Value | DetailedCell;

export function workbookCell(value: Value, format?: Format, result?: DetailedCell['result']): WorkbookCell {
  const shownIn = typeof value === 'number' ? format : undefined;
  return shownIn || (result && value !== '') || result === 'unsaved' ? { value, format: shownIn, result } : value;
}

interface WorkbookRow {
  readonly number: number;
  readonly cells: WorkbookCell[];
}

export interface WorkbookSheet extends Omit<Sheet, 'rows'> {
  /** The filled rows, in order and all of one length. */
  readonly rows: readonly WorkbookRow[];
  /** The calendar day that the number 0 stands for. */
  readonly dayZero: number;
}

export const damaged = (cause: string): TableError =>
  new TableError(`the workbook is damaged (${cause}); open it and save it as .xlsx again`);

export const locked = (): TableError => new TableError('it has a password; save it as .xlsx, with no password');

/** Gathers a workbook's cells, a sheet at a time. Rows count from 1 and columns from 0. */
export class Grid {
  readonly sheets: WorkbookSheet[] = [];
  private rows = new Map<number, WorkbookRow>();
  private row: WorkbookRow | undefined;
  private width = 0;
  private merges: Merge[] = [];
  /** Over all sheets, so that many sheets cannot take what one may not. */
  private readonly total = { rows: 0, cells: 0, characters: 0, merges: 0, mergedCells: 0 };

  put(number: number, column: number, cell: WorkbookCell): void {
    if (cell === '') return;
    const value = typeof cell === 'object' ? cell.value : cell;
    if (typeof value === 'string') {
      this.total.characters += value.length;
      refusePast('characters', this.total.characters);
    }
    if (column >= this.width) {
      refusePast('columns', column + 1);
      this.width = column + 1;
      this.refusePastRows(0);
    }
    if (this.row?.number !== number) this.row = this.rows.get(number) ?? this.newRow(number);
    const { cells } = this.row;
    while (cells.length < column) cells.push('');
    cells[column] = cell;
  }

  /** Refuses if the sheet cannot take this many more filled rows, beside its headings. */
  private refusePastRows(more: number): void {
    const count = this.rows.size + more;
    refusePast('rows', count - 1);
    refusePast('lines', this.total.rows + count);
    refusePast('cells', this.total.cells + count * this.width);
  }

  merge(range: Merge): void {
    refusePast('merges', ++this.total.merges);
    if (range.top <= range.bottom && range.left <= range.right) this.merges.push(range);
  }

  endSheet(name: string, hidden: boolean, dayZero: number): void {
    refusePast('sheets', this.sheets.length + 1);
    const { total, width, merges } = this;
    const rows = [...this.rows.values()].sort((a, b) => a.number - b.number);
    for (const { cells } of rows) while (cells.length < width) cells.push('');
    // Only ranges that overlap can come to more than the cells that there are.
    for (const { top, bottom } of merges) total.mergedCells += Math.min(bottom - top + 1, rows.length);
    refusePast('cells', total.mergedCells);
    total.rows += rows.length;
    total.cells += rows.length * width;
    this.sheets.push({ name, hidden, format: 'workbook', rows, merges, dayZero });
    [this.rows, this.row, this.width, this.merges] = [new Map(), undefined, 0, []];
  }

  private newRow(number: number): WorkbookRow {
    refusePast('lines', number);
    if (!Number.isInteger(number) || number < 1) throw damaged('a row has no proper number');
    this.refusePastRows(1);
    const row = { number, cells: new Array<WorkbookCell>(this.width).fill('') };
    this.rows.set(number, row);
    return row;
  }
}
