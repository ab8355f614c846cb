// A workbook that is laid out to be read and printed.
import type { CellObject, Feature } from 'write-excel-file/universal';
import { xlsxText } from './write.js';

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

const STYLES: Readonly<Record<PrintedRow['look'], Partial<CellObject>>> = {
  title: { fontWeight: 'bold', fontSize: 15 },
  caption: { fontWeight: 'bold' },
  text: {},
  headings: { fontWeight: 'bold', backgroundColor: '#E4EAF2', bottomBorderStyle: 'thin' },
  body: { bottomBorderStyle: 'thin', bottomBorderColor: '#DDE1E6' },
  total: { fontWeight: 'bold', topBorderStyle: 'thin' },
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

function cellsOf(row: PrintedRow, widths: readonly number[]): (CellObject | null)[] {
  const { look, cells } = row;
  const across = isAcross(row);
  const whole = widths.reduce((a, b) => a + b);
  const size = look === 'title' ? 1.5 : 1;
  // Spreadsheets do not fit a row to merged cells, and some not to wrapped ones.
  const lines = Math.max(
    1,
    ...cells.map(({ text }, at) => Math.ceil((size * widthOf(text)) / (across ? whole : widths[at] - 2))),
  );
  const made = cells.map(
    ({ text, value, format, isRight }, at): CellObject => ({
      ...STYLES[look],
      // Marked as text, a cell keeps an edit such as 10/3 from turning into a date.
      ...(value === undefined
        ? { type: String, value: xlsxText(text), format: across ? undefined : '@' }
        : { value, format }),
      align: isRight ? 'right' : 'left',
      alignVertical: look === 'headings' || look === 'caption' ? 'bottom' : 'top',
      indent: !isRight && cells[at - 1]?.isRight ? 1 : undefined,
      wrap: true,
      height: Math.min(400, size * LINE_HEIGHT * lines + 2),
      columnSpan: across && widths.length > 1 ? widths.length : undefined,
    }),
  );
  return across ? [...made, ...widths.slice(1).map(() => null)] : made;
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

/** The writer has no options for fitting a page, numbering pages or repeating headings. */
function printSetup(sheets: readonly (PrintedSheet & { headingRow: number; isWide: boolean })[]): Feature<Blob> {
  const titles = sheets.map(({ name, headingRow: row }, at) =>
    row === 0
      ? ''
      : `<definedName name="_xlnm.Print_Titles" localSheetId="${at}">'${name}'!$${row}:$${row}</definedName>`,
  );
  const page = ({ isOnePage, isWide }: (typeof sheets)[number]): string =>
    '<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>' +
    `<pageSetup orientation="${isWide ? 'landscape' : 'portrait'}" fitToWidth="1" fitToHeight="${isOnePage ? 1 : 0}"/>` +
    (isOnePage ? '' : '<headerFooter><oddFooter>&amp;CPage &amp;P of &amp;N</oddFooter></headerFooter>');
  return {
    files: {
      transform: {
        'xl/workbook.xml': {
          transform: (xml) =>
            xml.replace('<definedNames/>', () =>
              titles.some(Boolean) ? `<definedNames>${titles.join('')}</definedNames>` : '',
            ),
        },
        'xl/worksheets/sheet{id}.xml': {
          insert: (_, { sheetIndex }) => page(sheets[sheetIndex]),
          transform: (xml) => xml.replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>'),
        },
      },
    },
  };
}

export async function toPrintedXlsx(given: readonly PrintedSheet[]): Promise<Uint8Array> {
  const { default: writeWorkbook } = await import('write-excel-file/universal');
  const names = sheetNames(given);
  const sheets = given.map((sheet, at) => {
    const widths = widthsOf(sheet.rows);
    return {
      ...sheet,
      name: names[at],
      widths,
      headingRow: sheet.isOnePage ? 0 : 1 + sheet.rows.findIndex(({ look }) => look === 'headings'),
      isWide: !sheet.isOnePage && widths.reduce((a, b) => a + b) > WIDEST_UPRIGHT,
    };
  });
  const workbook = writeWorkbook(
    sheets.map(({ name, rows, widths, headingRow }) => ({
      sheet: name,
      showGridLines: false,
      stickyRowsCount: headingRow || undefined,
      columns: widths.map((width) => ({ width })),
      data: rows.map((row) => cellsOf(row, widths)),
    })),
    { fontFamily: 'Calibri', fontSize: 11, features: [printSetup(sheets)] },
  );
  return new Uint8Array(await (await workbook.toBlob()).arrayBuffer());
}
