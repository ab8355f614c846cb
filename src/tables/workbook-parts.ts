// What must be done to a workbook before its reader sees it: keep it within limits, and show what it would hide.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { SERIAL_ZERO, toIso } from '../base/calendar.js';
import { meaningfulStyles, type Shown } from './cell-formats.js';
import { refusePast } from './limits.js';
import { TableError } from './sheet.js';
import { attribute, columnNumber, tagsIn } from './xml.js';

/** Cells merged down one column. Rows and columns count from 1. */
export interface Merge {
  readonly column: number;
  readonly first: number;
  readonly last: number;
}

export interface Workbook {
  readonly archive: ArrayBuffer;
  /** For each sheet, in order. */
  readonly sheets: readonly { readonly hidden: boolean; readonly merges: readonly Merge[] }[];
}

function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  let total = 0;
  return unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      if (!/^xl\/(?!calcChain|pivot|drawings|theme).*\.(xml|rels)$/.test(name)) return false;
      total += originalSize;
      refusePast('unpackedBytes', total);
      // No more than the stated size is ever kept. This saves the time of unpacking one that is plainly false.
      if (size > 1.01 * originalSize + 100) throw new Error('a part is larger than it claims');
      return true;
    },
  });
}

function mergesIn(xml: string): Merge[] {
  const ranges = [...xml.matchAll(/mergeCell ref="([A-Z]+)(\d+):[A-Z]+(\d+)"/g)];
  return ranges.map(([, letters, first, last]) => ({
    column: columnNumber(letters),
    first: Number(first),
    last: Number(last),
  }));
}

/** The reader fills in every row and cell up to the last, however few are written. Returns how many cells that is. */
function cellsOf(xml: string): number {
  let [rows, columns] = [0, 0];
  for (const [tag, letters, row] of xml.matchAll(/\sr="([A-Z]*)(\d+)"[^<>]{0,500}>/g)) {
    refusePast('lines', Number(row));
    if (letters === '' || tag.endsWith('/>')) continue;
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, columnNumber(letters));
  }
  refusePast('columns', columns);
  return rows * columns;
}

/** Turns into text what the reader would take for a blank (errors, uncalculated formulas) or for another date. */
function withNothingHidden(xml: string, styles: ReadonlyMap<string, Shown>, epoch: number): string {
  const asText = (start: string, text: string): string => `<c r="${attribute(start, 'r')}" t="str"><v>${text}</v></c>`;
  const patched = xml
    .replace(/ t="[ed]"/g, ' t="str"')
    .replace(/(<c [^<>]*>)<f\b[^<>]*>(?:[^<]*<\/f>)?(?:<v ?\/>|<v><\/v>)?<\/c>/g, (cell, start: string) =>
      attribute(start, 't') === 'str' ? cell : asText(start, 'a formula with no saved result'),
    );
  if (styles.size === 0) return patched;
  return patched.replace(/(<c [^<>]*>)<v>(\d+)<\/v><\/c>/g, (cell, start: string, digits: string) => {
    const shown = (attribute(start, 't') ?? 'n') === 'n' ? styles.get(attribute(start, 's') ?? '') : undefined;
    if (typeof shown === 'number') return asText(start, digits.padStart(shown, '0'));
    // Excel stores a typed "Jul-27" as 1 July.
    const date = shown && digits.length === 5 ? toIso(epoch + Number(digits)) : '';
    return date.endsWith('-01') ? asText(start, date.slice(0, 7)) : cell;
  });
}

export function prepareWorkbook(bytes: Uint8Array): Workbook {
  const parts = unpack(bytes);
  if (!parts['xl/workbook.xml']) throw new TableError('it is not an .xlsx workbook; save it as .xlsx');
  const [book, styles, relations] = ['workbook.xml', 'styles.xml', '_rels/workbook.xml.rels'].map((name) =>
    strFromU8(parts[`xl/${name}`] ?? new Uint8Array()),
  );
  const meaningful = meaningfulStyles(styles);
  const merges = new Map<string | undefined, Merge[]>();
  const epoch = SERIAL_ZERO + (/date1904="(1|true)"/.test(book) ? 1462 : 0);
  let cells = 0;
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    if (!xml.includes('sheetData')) continue;
    cells += cellsOf(xml);
    refusePast('cells', cells);
    merges.set(name.split('/').at(-1), mergesIn(xml));
    parts[name] = strToU8(withNothingHidden(xml, meaningful, epoch));
  }
  const files = new Map(
    tagsIn(relations, 'Relationship').map((tag) => [attribute(tag, 'Id'), attribute(tag, 'Target')?.split('/').at(-1)]),
  );
  return {
    archive: zipSync(parts, { level: 0 }).buffer as ArrayBuffer,
    sheets: tagsIn(book, 'sheet').map((tag) => ({
      hidden: /hidden/i.test(attribute(tag, 'state') ?? ''),
      merges: merges.get(files.get(attribute(tag, 'r:id'))) ?? [],
    })),
  };
}
