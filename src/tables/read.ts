import { type HeadingTest, readCsv } from './csv.js';
import { decode } from './decode.js';
import { readJson } from './json.js';
import { refusePast } from './limits.js';
import { type Sheet, TableError } from './sheet.js';
import { readXlsx } from './xlsx.js';

const startsWith = (bytes: Uint8Array, ...start: number[]): boolean => start.every((byte, i) => bytes[i] === byte);

/** The sheets of a CSV, TSV, XLSX or JSON file, which is known by what it holds. */
export async function readSheets(bytes: Uint8Array, fileName: string, isHeading: HeadingTest): Promise<Sheet[]> {
  refusePast('bytes', bytes.length);
  if (/\.ods$/i.test(fileName)) throw new TableError('an .ods file cannot be read; save it as .xlsx');
  if (startsWith(bytes, 0x50, 0x4b, 3, 4)) return readXlsx(bytes);
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0) || /\.xls$/i.test(fileName)) {
    throw new TableError('it is an old .xls workbook, or has a password; save it as .xlsx, with no password');
  }
  const { text: whole, encoding } = decode(bytes);
  // Text that is copied from a chat or a wiki comes in a code fence.
  const text = whole.startsWith('```') ? whole.replace(/^```.*/gm, '') : whole;
  const start = text.trimStart().slice(0, 200);
  if (start === '') throw new TableError('it is empty');
  if (/^<(\?xml|!doctype|html|table)/i.test(start)) throw new TableError('it is a web page or XML; save it as .xlsx');
  const isJson = /^(\[\s*[[{\]]|\{\s*["}])/.test(start) || (/\.jsonl?$/i.test(fileName) && /^[[{/#]/.test(start));
  return isJson ? readJson(text) : [readCsv(text, encoding, isHeading)];
}
