import { TableError } from '../sheet.js';
import { Archive } from './archive.js';
import { damaged, Grid, type WorkbookSheet } from './grid.js';
import { readOds } from './ods.js';
import { readXls } from './xls.js';
import { readXlsx } from './xlsx.js';

function readZipped(bytes: Uint8Array, grid: Grid): void {
  const archive = new Archive(bytes);
  if (archive.has('Index/Document.iwa')) throw new TableError('it is an Apple Numbers file; export it as .xlsx');
  if (archive.has('content.xml') || archive.has('encrypted-package')) readOds(archive, grid);
  else readXlsx(archive, grid);
}

/** The worksheets of a zip file (XLSX, ODS) or a binary one (XLS). */
export function readWorkbook(bytes: Uint8Array, container: 'zip' | 'binary'): WorkbookSheet[] {
  const grid = new Grid();
  try {
    (container === 'zip' ? readZipped : readXls)(bytes, grid);
  } catch (error) {
    // A view throws the first for a place past the file's end, fflate numbers its errors, and zlib's begin with Z_.
    const { code } = error as { code?: unknown };
    const isDamage = error instanceof RangeError || typeof code === 'number' || String(code).startsWith('Z_');
    throw isDamage ? damaged('part of it is missing or garbled') : error;
  }
  if (grid.sheets.length === 0) throw new TableError('it has no sheet of cells');
  return grid.sheets;
}
