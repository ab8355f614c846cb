// What a workbook's formats and formulas mean: a cell is read as the person who sees it would read it.
import { SERIAL_ZERO } from '../../base/calendar.js';
import { remembering } from '../../base/remember.js';
import { type Cell, cellText, type Row, type Sheet, tidied } from '../../tables/sheet.js';
import type { WorkbookCell, WorkbookSheet } from '../../tables/workbook/grid.js';

const DAY_MINUTES = 1440;
const DAY_MILLISECONDS = 60_000 * DAY_MINUTES;

const dateAt = remembering((day: number): Date => new Date(Math.round(day * DAY_MILLISECONDS)));

function clock(days: number): string {
  const minutes = Math.round(Math.abs(days) * DAY_MINUTES);
  return `${days < 0 ? '-' : ''}${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

/** 123 in the mask `000-00` is `001-23`. */
function masked(code: number, mask: string): string {
  const digits = [...String(code)];
  const filled = [...mask].reverse().map((mark) => (mark === '0' ? (digits.pop() ?? mark) : mark));
  return digits.join('') + filled.reverse().join('');
}

/** What is no amount becomes text, so that it is a fault where an amount or a date is wanted. */
function asSeen(cell: WorkbookCell, dayZero: number): Cell {
  if (typeof cell !== 'object') return typeof cell === 'string' ? tidied(cell) : cell;
  const { value, format, result } = cell;
  if (result === 'unsaved') return 'a formula with no saved result';
  if (typeof value !== 'number' || !format) return asSeen(value, dayZero);
  if (format.shows === 'code') return Number.isSafeInteger(value) && value >= 0 ? masked(value, format.mask) : value;
  if (format.shows === 'percent') return `${Number((100 * value).toPrecision(15))}%`;
  if (format.shows === 'time') return clock(value);
  // Counted from 1904, the 0 of a formula over a blank is still no date.
  const date = dateAt((value === 0 ? SERIAL_ZERO : dayZero) + value);
  // A spreadsheet stores a typed "Jul-27" as 1 July.
  return format.shows === 'month' && date.getUTCDate() === 1 ? cellText(date).slice(0, 7) : date;
}

/** A workbook's sheet gives up its rows to the plain one, so that a large table is not held twice. */
export function plainSheet(sheet: Sheet | WorkbookSheet): Sheet {
  if (!('dayZero' in sheet)) return sheet;
  const { dayZero, rows, ...described } = sheet;
  for (const { cells } of rows) {
    for (let i = 0; i < cells.length; i++) (cells as Cell[])[i] = asSeen(cells[i], dayZero);
  }
  return { ...described, rows: (rows as readonly Row[]).filter(({ cells }) => cells.some((cell) => cell !== '')) };
}
