import { printable } from '../base/quote.js';
import { refusePast } from './limits.js';
import { type Cell, type Sheet, TableError, tidied } from './sheet.js';
import { type Merge, prepareWorkbook } from './workbook-parts.js';

const toCell = (value: unknown): Cell => (typeof value === 'string' ? tidied(value) : ((value ?? '') as Cell));

/** Text and dates hold for every filled row that they are merged over. A number does not: it would be counted twice. */
function fillMerged(grid: unknown[][], isFilled: readonly boolean[], merges: readonly Merge[]): void {
  for (const { column, first, last } of merges) {
    const value = grid[first - 1]?.[column - 1] ?? null;
    const repeats = value instanceof Date || (typeof value === 'string' && !/^[\d\s.,]+$/.test(value));
    // Ranges cannot overlap, so one that meets a filled cell is damaged, and ends there.
    for (let row = first; repeats && row < last && grid[row]?.[column - 1] === null; row++) {
      if (isFilled[row]) grid[row][column - 1] = value;
    }
  }
}

export async function readXlsx(bytes: Uint8Array): Promise<Sheet[]> {
  const { default: readWorkbook } = await import('read-excel-file/universal');
  try {
    const { archive, sheets } = prepareWorkbook(bytes);
    return (await readWorkbook(archive)).map(({ sheet, data }, index) => {
      const isFilled = data.map((cells) => cells.some((cell) => cell !== null));
      fillMerged(data, isFilled, sheets[index]?.merges ?? []);
      const rows = data.flatMap((cells, i) => (isFilled[i] ? [{ number: i + 1, cells: cells.map(toCell) }] : []));
      refusePast('rows', rows.length - 1);
      return { name: sheet, hidden: sheets[index]?.hidden, format: 'workbook', rows };
    });
  } catch (error) {
    if (error instanceof TableError) throw error;
    const cause = printable((error as Error).message.slice(0, 100));
    throw new TableError(`the workbook is damaged (${cause}); open it and save it as .xlsx again`);
  }
}
