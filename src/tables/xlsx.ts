import { printable } from '../text/quote.js';
import { refusePast } from './limits.js';
import { type Cell, type Sheet, TableError, tidied } from './sheet.js';
import { prepareWorkbook } from './workbook-parts.js';

const toCell = (value: unknown): Cell => (typeof value === 'string' ? tidied(value) : ((value ?? '') as Cell));

export async function readXlsx(bytes: Uint8Array): Promise<Sheet[]> {
  const { default: readWorkbook } = await import('read-excel-file/universal');
  try {
    const { archive, hidden } = prepareWorkbook(bytes);
    return (await readWorkbook(archive)).map(({ sheet, data }, index) => {
      const rows = data.flatMap((cells, i) =>
        cells.some((cell) => cell !== null) ? [{ number: i + 1, cells: cells.map(toCell) }] : [],
      );
      refusePast('rows', rows.length - 1);
      return { name: sheet, hidden: hidden[index], format: 'workbook', rows };
    });
  } catch (error) {
    if (error instanceof TableError) throw error;
    const cause = printable((error as Error).message.slice(0, 100));
    throw new TableError(`the workbook is damaged (${cause}); open it and save it as .xlsx again`);
  }
}
