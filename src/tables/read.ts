import type { TextHints } from './decode.js';
import { refusePast } from './limits.js';
import { type Sheet, TableError } from './sheet.js';
import { readText } from './text.js';
import { readXlsx } from './xlsx.js';

const startsWith = (bytes: Uint8Array, ...start: number[]): boolean => start.every((byte, i) => bytes[i] === byte);

/** The sheets of a CSV, TSV, XLSX or JSON file, which is known by what it holds. */
export async function readSheets(bytes: Uint8Array, fileName: string, hints: TextHints): Promise<Sheet[]> {
  refusePast('bytes', bytes.length);
  if (/\.ods$/i.test(fileName)) throw new TableError('an .ods file cannot be read; save it as .xlsx');
  if (startsWith(bytes, 0x50, 0x4b, 3, 4)) return readXlsx(bytes);
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0) || /\.xls$/i.test(fileName)) {
    throw new TableError('it is an old .xls workbook, or has a password; save it as .xlsx, with no password');
  }
  return readText(bytes, fileName, hints);
}
