import { printableLines } from '../base/quote.js';
import { type Cell, cellText } from './sheet.js';
import type { SheetToWrite } from './writing/workbook.js';
import type { StyledRow } from './writing/worksheet.js';

export type GridRow = readonly (Cell | null | undefined)[];
/** A table to write, which is gone through once. Its first row holds the headings. */
export type Grid = Iterable<GridRow>;

const PIECE = 1 << 15;

/** Papa Parse writes the same, several times more slowly. */
function csvField(cell: Cell): string {
  if (typeof cell !== 'string') return cellText(cell);
  if (!/[^ !#-+\--~]|^[ =+\-@]| $/.test(cell)) return cell;
  const text = /[^ -~]/.test(cell) ? printableLines(cell) : cell;
  const guard = /^[=+\-@\t]/.test(text) ? "'" : '';
  return guard || /[",\n]|^ | $/.test(text) ? `"${guard}${text.replaceAll('"', '""')}"` : text;
}

/** With the mark that tells Excel it is UTF-8. Text that a spreadsheet would run gets a leading apostrophe. */
export function* csvPieces(grid: Grid): Generator<string> {
  let piece = '\ufeff';
  for (const row of grid) {
    let commas = '';
    for (let at = 0; at < row.length; at++) {
      const cell = row[at];
      if (at > 0) commas += ',';
      if (cell === undefined || cell === null) continue;
      piece += commas + csvField(cell);
      commas = '';
    }
    piece += `${commas}\r\n`;
    if (piece.length < PIECE) continue;
    yield piece;
    piece = '';
  }
  yield piece;
}

export const toCsv = (grid: Grid): Uint8Array => new TextEncoder().encode([...csvPieces(grid)].join(''));

/** Columns are as wide as this many rows need. */
const MEASURED_ROWS = 200;

function plainSheet(name: string, grid: Grid): SheetToWrite {
  const source = grid[Symbol.iterator]();
  const first: GridRow[] = [];
  let next = source.next();
  for (; !next.done && first.length < MEASURED_ROWS; next = source.next()) first.push(next.value);
  const [headings, ...body] = first;
  function* rows(): Generator<StyledRow> {
    yield { cells: headings, styles: headings.map(() => ({ isBold: true })) };
    for (const cells of body) yield { cells };
    for (; !next.done; next = source.next()) yield { cells: next.value };
  }
  const widths = headings.map((_, column) =>
    Math.min(80, 2 + Math.max(...first.map((row) => cellText(row[column] ?? '').length))),
  );
  return { name, widths, headingRow: 1, rows: rows() };
}

type Grids = Readonly<Record<string, Grid>>;

export async function xlsxPieces(grids: Grids): Promise<Iterable<Uint8Array>> {
  const { workbookPieces } = await import('./writing/workbook.js');
  return workbookPieces(
    Object.entries(grids).map(([name, grid]) => plainSheet(name, grid)),
    12,
  );
}

export function joined(pieces: Iterable<Uint8Array>): Uint8Array {
  const all = [...pieces];
  const whole = new Uint8Array(all.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const piece of all) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

export const toXlsx = async (grids: Grids): Promise<Uint8Array> => joined(await xlsxPieces(grids));
