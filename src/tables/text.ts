import { readCsv } from './csv.js';
import { decode, type TextHints } from './decode.js';
import { keptApart } from './garbled.js';
import { readJson } from './json.js';
import { type Sheet, TableError } from './sheet.js';

/** The sheets of a file of separated text or JSON. */
export function readText(bytes: Uint8Array, fileName: string, hints: TextHints): Sheet[] {
  const { text: whole, encoding, doubt } = decode(bytes, hints);
  // Text that is copied from a chat or a wiki comes in a code fence.
  const text = whole.startsWith('```') ? whole.replace(/^```.*/gm, '') : whole;
  const start = text.trimStart().slice(0, 200);
  if (start === '') throw new TableError('it is empty');
  if (/^<(\?xml|!doctype|html|table)/i.test(start)) throw new TableError('it is a web page or XML; save it as .xlsx');
  const isJson = /^(\[\s*[[{\]]|\{\s*["}])/.test(start) || (/\.jsonl?$/i.test(fileName) && /^[[{/#]/.test(start));
  const sheets = isJson ? readJson(text) : [readCsv(text, encoding, hints.isHeading)];
  if (!doubt) return sheets;
  return sheets.map((sheet) => ({
    ...sheet,
    rows: doubt.code === 'unsure-encoding' ? keptApart(sheet.rows) : sheet.rows,
    doubts: [doubt, ...(sheet.doubts ?? [])],
  }));
}
