import type { TextHints } from './decode.js';
import { refusePast } from './limits.js';
import type { Sheet } from './sheet.js';
import { readText } from './text.js';
import type { WorkbookSheet } from './workbook/grid.js';

const startsWith = (bytes: Uint8Array, ...start: number[]): boolean => start.every((byte, i) => bytes[i] === byte);

function containerOf(bytes: Uint8Array): 'zip' | 'binary' | undefined {
  if (startsWith(bytes, 0x50, 0x4b, 3, 4)) return 'zip';
  // The first record of an XLS file that has no container. No text in any encoding starts like it.
  const isRecord = bytes[0] === 9 && bytes[1] <= 8 && [4, 6, 8, 16].includes(bytes[2]) && bytes[3] === 0;
  return isRecord || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0) ? 'binary' : undefined;
}

/** The sheets of a CSV, TSV, JSON, XLSX, XLS or ODS file, which is known by what it holds. */
export async function readSheets(
  bytes: Uint8Array,
  fileName: string,
  hints: TextHints,
): Promise<(Sheet | WorkbookSheet)[]> {
  refusePast('bytes', bytes.length);
  const container = containerOf(bytes);
  if (!container) return readText(bytes, fileName, hints);
  const { readWorkbook } = await import('./workbook/read.js');
  return readWorkbook(bytes, container);
}
