// A workbook that is laid out to be read and printed.
import { joined } from './write.js';
import type { Style } from './writing/styles.js';
import type { SheetToWrite } from './writing/workbook.js';
import type { StyledRow } from './writing/worksheet.js';

export interface PrintedCell {
  /** As it will be shown. It is the cell's content if there is no `value`. */
  readonly text: string;
  readonly value?: number | Date;
  readonly format?: string;
  readonly isRight?: boolean;
}

/** A title, a caption or a text is one cell across the whole sheet. */
export interface PrintedRow {
  readonly look: 'title' | 'caption' | 'text' | 'headings' | 'body' | 'total';
  readonly cells: readonly PrintedCell[];
}

export interface PrintedSheet {
  readonly name: string;
  readonly rows: readonly PrintedRow[];
  /** Otherwise it is one page wide, and its first headings are frozen and head every page. */
  readonly isOnePage: boolean;
}

/** Widths are in characters, and heights in points. */
const WIDEST_COLUMN = 52;
const NARROWEST_SHEET = 70;
const WIDEST_UPRIGHT = 115;
const LINE_HEIGHT = 14;
const LONGEST_NAME = 31;

const STYLES: Readonly<Record<PrintedRow['look'], Style>> = {
  title: { isBold: true, fontSize: 15 },
  caption: { isBold: true },
  text: {},
  headings: { isBold: true, fill: 'E4EAF2', rule: { side: 'bottom', colour: '000000' } },
  body: { rule: { side: 'bottom', colour: 'DDE1E6' } },
  total: { isBold: true, rule: { side: 'top', colour: '000000' } },
};

const isAcross = ({ look }: PrintedRow): boolean => look === 'title' || look === 'caption' || look === 'text';
/** Capitals and bars are wider than the digits by which a column is measured. */
const widthOf = (text: string): number => text.length + 0.4 * (text.match(/[A-Z█]/g)?.length ?? 0);

function widthsOf(rows: readonly PrintedRow[]): number[] {
  const widths = [0];
  for (const { look, cells } of rows.filter((row) => !isAcross(row))) {
    for (const [at, { text }] of cells.entries()) {
      const needed = look === 'headings' ? Math.min(widthOf(text), 13) : widthOf(text);
      widths[at] = Math.max(widths[at] ?? 0, Math.min(WIDEST_COLUMN, Math.ceil(needed) + 3));
    }
  }
  const stretch = Math.max(1, NARROWEST_SHEET / (widths.reduce((a, b) => a + b) || 1));
  return widths.map((width) => Math.round((width || 1) * stretch));
}

function styled(row: PrintedRow, widths: readonly number[]): StyledRow {
  const { look, cells } = row;
  const across = isAcross(row);
  const whole = widths.reduce((a, b) => a + b);
  const size = look === 'title' ? 1.5 : 1;
  // Spreadsheets do not fit a row to merged cells, and some not to wrapped ones.
  const lines = Math.max(
    1,
    ...cells.map(({ text }, at) => Math.ceil((size * widthOf(text)) / (across ? whole : widths[at] - 2))),
  );
  const down = look === 'headings' || look === 'caption' ? 'bottom' : 'top';
  return {
    cells: cells.map(({ text, value }) => value ?? text),
    styles: cells.map(({ value, format, isRight }, at) => ({
      // Marked as text, a cell keeps an edit such as 10/3 from turning into a date.
      format: value === undefined && !across ? '@' : format,
      align: { across: isRight ? 'right' : 'left', down, indent: !isRight && cells[at - 1]?.isRight ? 1 : 0 },
      ...STYLES[look],
    })),
    height: Math.min(400, size * LINE_HEIGHT * lines + 2),
    isAcross: across,
  };
}

/** Names that a workbook allows, no two alike. */
function sheetNames(sheets: readonly PrintedSheet[]): string[] {
  const taken = new Set(['', 'history']);
  return sheets.map(({ name }, at) => {
    const plain = name
      .replace(/[^\p{L}\p{M}\p{N}().,-]+/gu, ' ')
      .slice(0, LONGEST_NAME)
      .replace(/\p{Cs}/gu, '')
      .trim();
    const free = taken.has(plain.toLowerCase()) ? `${[...plain].slice(0, 12).join('')} #${at + 1}`.trim() : plain;
    taken.add(free.toLowerCase());
    return free;
  });
}

function laidOut({ rows, isOnePage }: PrintedSheet, name: string): SheetToWrite {
  const widths = widthsOf(rows);
  function* styledRows(): Generator<StyledRow> {
    for (const row of rows) yield styled(row, widths);
  }
  return {
    name,
    widths,
    rows: styledRows(),
    headingRow: isOnePage ? 0 : 1 + rows.findIndex(({ look }) => look === 'headings'),
    page: { isOnePage, isWide: !isOnePage && widths.reduce((a, b) => a + b) > WIDEST_UPRIGHT },
  };
}

export async function toPrintedXlsx(sheets: readonly PrintedSheet[]): Promise<Uint8Array> {
  const { workbookPieces } = await import('./writing/workbook.js');
  const laid = sheetNames(sheets).map((name, at) => laidOut(sheets[at], name));
  return joined(workbookPieces(laid, 11));
}
