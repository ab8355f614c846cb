// What must be done to a workbook before its reader sees it: keep it within limits, and show what it would hide.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { SERIAL_ZERO, toIso } from '../text/calendar.js';
import { refusePast } from './limits.js';
import { TableError } from './sheet.js';

export interface Workbook {
  readonly archive: ArrayBuffer;
  /** For each sheet, in order. */
  readonly hidden: readonly boolean[];
}

const attribute = (tag: string, name: string): string | undefined => new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1];
const tagsIn = (xml: string, name: string): string[] =>
  xml.match(new RegExp(`<(?:\\w+:)?${name}\\s[^<>]*>|<(?:\\w+:)?${name}/?>`, 'g')) ?? [];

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

/** The styles that show a date's month and year alone. */
function monthStyles(styles: string): Set<string> {
  const formats = new Set(['17']);
  for (const tag of tagsIn(styles, 'numFmt')) {
    const code = (attribute(tag, 'formatCode') ?? '').slice(0, 255).replace(/\[[^\]]*\]|&quot;.*?&quot;/g, '');
    if (/m/i.test(code) && /y/i.test(code) && !/d/i.test(code)) formats.add(attribute(tag, 'numFmtId') ?? '');
  }
  const cellStyles = tagsIn(styles.split(/<\/?(?:\w+:)?cellXfs/)[1] ?? '', 'xf');
  return new Set(cellStyles.flatMap((tag, i) => (formats.has(attribute(tag, 'numFmtId') ?? '') ? [`${i}`] : [])));
}

/** The reader fills in every row and cell up to the last, however few are written. Returns how many cells that is. */
function cellsOf(xml: string): number {
  let [rows, columns] = [0, 0];
  for (const [tag, letters, row] of xml.matchAll(/\sr="([A-Z]*)(\d+)"[^<>]{0,500}>/g)) {
    refusePast('lines', Number(row));
    if (letters === '' || tag.endsWith('/>')) continue;
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((place, letter) => 26 * place + letter.charCodeAt(0) - 64, 0),
    );
  }
  refusePast('columns', columns);
  return rows * columns;
}

/** Turns into text what the reader would take for a blank (errors, uncalculated formulas) or for another date. */
function withNothingHidden(xml: string, showsMonth: ReadonlySet<string>, epoch: number): string {
  const asText = (start: string, text: string): string => `<c r="${attribute(start, 'r')}" t="str"><v>${text}</v></c>`;
  const mended = xml
    .replace(/ t="[ed]"/g, ' t="str"')
    .replace(/(<c [^<>]*>)<f\b[^<>]*>(?:[^<]*<\/f>)?(?:<v ?\/>|<v><\/v>)?<\/c>/g, (cell, start: string) =>
      attribute(start, 't') === 'str' ? cell : asText(start, 'a formula with no saved result'),
    );
  if (showsMonth.size === 0) return mended;
  // Excel stores a typed "Jul-27" as 1 July.
  return mended.replace(/(<c [^<>]*>)<v>(\d{5})<\/v><\/c>/g, (cell, start: string, serial: string) => {
    const isMonth = showsMonth.has(attribute(start, 's') ?? '') && (attribute(start, 't') ?? 'n') === 'n';
    const date = isMonth ? toIso(epoch + Number(serial)) : '';
    return date.endsWith('-01') ? asText(start, date.slice(0, 7)) : cell;
  });
}

export function prepareWorkbook(bytes: Uint8Array): Workbook {
  const parts = unpack(bytes);
  if (!parts['xl/workbook.xml']) throw new TableError('it is not an .xlsx workbook; save it as .xlsx');
  const [book, styles] = ['workbook', 'styles'].map((name) => strFromU8(parts[`xl/${name}.xml`] ?? new Uint8Array()));
  const showsMonth = monthStyles(styles);
  const epoch = SERIAL_ZERO + (/date1904="(1|true)"/.test(book) ? 1462 : 0);
  let cells = 0;
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    if (!xml.includes('sheetData')) continue;
    cells += cellsOf(xml);
    refusePast('cells', cells);
    parts[name] = strToU8(withNothingHidden(xml, showsMonth, epoch));
  }
  return {
    archive: zipSync(parts, { level: 0 }).buffer as ArrayBuffer,
    hidden: tagsIn(book, 'sheet').map((tag) => /hidden/i.test(attribute(tag, 'state') ?? '')),
  };
}
