import { fromUtc, toIso } from '../base/calendar.js';
import { printableLines } from '../base/quote.js';
import { type Cell, cellText } from './sheet.js';

export type GridRow = readonly (Cell | null | undefined)[];
/** A table to write, which is gone through once. Its first row holds the headings. */
export type Grid = Iterable<GridRow>;

const PIECE = 1 << 15;

/** Papa Parse writes the same, several times more slowly. */
function csvField(cell: Cell): string {
  if (typeof cell !== 'string') return cell instanceof Date ? toIso(fromUtc(cell)) : String(cell);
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

const LONGEST_CELL = 32_767;

const xlsxEscape = (character: string): string =>
  `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

/** A workbook writes what XML cannot hold as `_x000D_`, so text that already looks like that needs its `_` escaped. */
export function xlsxText(whole: string): string {
  const text = whole.slice(0, LONGEST_CELL);
  // The writer looks texts up in a plain object, where one such as "constructor" would corrupt the file.
  if (text in Object.prototype) return xlsxEscape(text[0]) + text.slice(1);
  return text.replace(/_(?=x[\dA-Fa-f]{4})|(?![\n\t])[\p{Cc}\p{Cs}\ufdd0-\ufdef\ufffd-\uffff]/gu, xlsxEscape);
}

export async function toXlsx(grids: Readonly<Record<string, Grid>>): Promise<Uint8Array> {
  const { default: writeWorkbook } = await import('write-excel-file/universal');
  const sheets = Object.entries(grids)
    .map(([sheet, rows]) => [sheet, [...rows]] as const)
    .map(([sheet, grid]) => ({
      sheet,
      stickyRowsCount: 1,
      dateFormat: 'yyyy-mm-dd',
      columns: grid[0].map((_, column) => ({
        width: Math.min(80, 2 + Math.max(...grid.slice(0, 200).map((row) => cellText(row[column] ?? '').length))),
      })),
      data: grid.map((row, i) =>
        row.map((cell) => {
          if (typeof cell !== 'string') return cell ?? null;
          return {
            value: xlsxText(cell),
            type: String,
            fontWeight: i === 0 ? ('bold' as const) : undefined,
          };
        }),
      ),
    }));
  return new Uint8Array(await (await writeWorkbook(sheets).toBlob()).arrayBuffer());
}
