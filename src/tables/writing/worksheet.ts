// One sheet's XML, a few rows at a time.
import { fromUtc, SERIAL_ZERO } from '../../base/calendar.js';
import type { GridRow } from '../write.js';
import type { Style, Styles } from './styles.js';

export interface StyledRow {
  readonly cells: GridRow;
  /** One for each cell. Without them, a date is shown as 2027-01-31. */
  readonly styles?: readonly Style[];
  /** In points. */
  readonly height?: number;
  /** Its one cell is merged across the sheet. */
  readonly isAcross?: boolean;
}

export interface SheetLayout {
  /** One for each column, in characters. */
  readonly widths: readonly number[];
  /** Frozen, with the rows above it. 0 for none. */
  readonly headingRow: number;
  /** A sheet for printing is one page wide, and shows no grid. */
  readonly page?: { readonly isOnePage: boolean; readonly isWide: boolean };
}

const LONGEST_CELL = 32_767;
const PIECE = 1 << 16;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

const escapeOf = (character: string): string =>
  ENTITIES[character] ?? `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

/** A workbook writes what XML cannot hold as `_x000D_`, so text that already looks like that needs its `_` escaped. */
function textXml(text: string): string {
  if (text.length <= LONGEST_CELL && !/[^ -%'-;=?-^`-~]|^ | $/.test(text)) return `<t>${text}</t>`;
  const escaped = text
    .slice(0, LONGEST_CELL)
    .replace(/[&<>]|_(?=x[\dA-Fa-f]{4})|(?![\n\t])[\p{Cc}\p{Cs}\ufdd0-\ufdef\ufffd-\uffff]/gu, escapeOf);
  return `<t xml:space="preserve">${escaped}</t>`;
}

/** A cell's XML, from the end of its attributes on. */
function contentOf(cell: GridRow[number]): string {
  if (Number.isFinite(cell)) return `><v>${cell}</v></c>`;
  if (cell === undefined || cell === null || cell === '') return '/>';
  if (typeof cell === 'object') return `><v>${fromUtc(cell) - SERIAL_ZERO}</v></c>`;
  if (typeof cell === 'boolean') return ` t="b"><v>${Number(cell)}</v></c>`;
  return ` t="inlineStr"><is>${textXml(String(cell))}</is></c>`;
}

const lettersOf = (column: number): string =>
  (column < 26 ? '' : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

function beforeRows({ widths, headingRow, page }: SheetLayout): string {
  const pane = `<pane ySplit="${headingRow}" topLeftCell="A${headingRow + 1}" activePane="bottomLeft" state="frozen"/>`;
  const columns = widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`);
  return (
    (page ? '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>' : '') +
    `<sheetViews><sheetView${page ? ' showGridLines="0"' : ''} workbookViewId="0">${headingRow > 0 ? pane : ''}` +
    `</sheetView></sheetViews><cols>${columns.join('')}</cols>`
  );
}

function pageSetup({ page }: SheetLayout): string {
  if (!page) return '';
  return (
    '<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>' +
    `<pageSetup orientation="${page.isWide ? 'landscape' : 'portrait'}" fitToWidth="1" fitToHeight="${Number(page.isOnePage)}"/>` +
    (page.isOnePage ? '' : '<headerFooter><oddFooter>&amp;CPage &amp;P of &amp;N</oddFooter></headerFooter>')
  );
}

/** What the `worksheet` element holds. */
export function* worksheetXml(layout: SheetLayout, rows: Iterable<StyledRow>, known: Styles): Generator<string> {
  const letters = layout.widths.map((_, column) => lettersOf(column));
  const openings = letters.map((letter) => `<c r="${letter}`);
  const asDate = ` s="${known.numberOf({ format: 'yyyy-mm-dd' })}"`;
  const merges: string[] = [];
  let piece = `${beforeRows(layout)}<sheetData>`;
  let number = 0;
  for (const { cells, styles, height, isAcross } of rows) {
    const place = `${++number}"`;
    piece += `<row r="${place}${height ? ` ht="${height}" customHeight="1"` : ''}>`;
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at];
      if (!styles && (cell === undefined || cell === null || cell === '')) continue;
      const style = styles ? ` s="${known.numberOf(styles[at])}"` : typeof cell === 'object' ? asDate : '';
      piece += openings[at] + place + style + contentOf(cell);
    }
    piece += '</row>';
    if (isAcross && letters.length > 1) merges.push(`<mergeCell ref="A${number}:${letters.at(-1)}${number}"/>`);
    if (piece.length < PIECE) continue;
    yield piece;
    piece = '';
  }
  const merged = merges.length > 0 ? `<mergeCells count="${merges.length}">${merges.join('')}</mergeCells>` : '';
  yield `${piece}</sheetData>${merged}${pageSetup(layout)}`;
}
