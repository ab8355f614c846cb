import Papa from 'papaparse';
import { cellFrom, LONGEST_ROW, plainRows } from './csv-plain.js';
import { limits, refusePast } from './limits.js';
import { type Row, type Sheet, TableError } from './sheet.js';

const FIGURE = /^ ?\d[\d.,]{0,30}(?:\/\p{L}+)? ?$/u;
const SEPARATORS: Readonly<Record<string, string>> = { ',': 'comma', ';': 'semicolon', '\t': 'tab', '|': 'bar' };

/** Whether a cell could be a column's heading. */
export type HeadingTest = (text: string) => boolean;

/** The separator that uncovers the most headings, or else the most cells in rows of one length. */
function sniff(text: string, isHeading: HeadingTest): string {
  const start = text.trimStart().slice(0, 1 << 16);
  const present = Object.keys(SEPARATORS).filter((delimiter) => start.includes(delimiter));
  // Looking cells up in every language is slow, and with one candidate there is nothing to decide.
  if (present.length === 1) return present[0];
  const scores = Object.keys(SEPARATORS).map((delimiter) => {
    const { data } = Papa.parse<string[]>(start, { delimiter, newline: '\n', preview: 60, skipEmptyLines: true });
    const rows = data.filter((cells) => cells.length > 1);
    const alike = rows.map(({ length }) => (length - 1) * rows.filter((other) => other.length === length).length);
    const headings = rows.map((cells) => cells.slice(0, 100).filter(isHeading).length);
    return { delimiter, headings: Math.max(1, ...headings), cells: Math.max(0, ...alike) };
  });
  return scores.sort((a, b) => b.headings - a.headings || b.cells - a.cells)[0].delimiter;
}

function refuseLarge(text: string, separator: string): void {
  const count = (mark: string): number => {
    let found = 0;
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) found++;
    return found;
  };
  // No count can pass the text's length.
  if (text.length > limits.lines.most) refusePast('lines', count('\n'));
  if (text.length > limits.cells.most) refusePast('cells', count(separator));
}

/** Whether a row's quoted cell holds a line that would be a row itself: as wide as one, and with a figure of its own. */
function swallowsRows(cells: readonly string[], separator: string, widths: readonly number[]): boolean {
  return cells.some((cell, column) => {
    if (!cell.includes('\n') || !cell.includes(separator)) return false;
    return cell.split('\n').some((line, i, { length }) => {
      const parts = line.split(separator);
      const width = parts.length + (i === 0 ? column : 0) + (i === length - 1 ? cells.length - 1 - column : 0);
      return parts.length > 1 && widths.includes(width) && parts.some((part) => FIGURE.test(part));
    });
  });
}

export function readCsv(whole: string, encoding: string, isHeading: HeadingTest): Sheet {
  const declared = /^"?sep=(.)"?[,;\t ]*$/im.exec(whole.slice(0, 1000));
  const text = declared?.index === 0 ? whole.slice(declared[0].length) : whole;
  const separator = declared?.index === 0 ? declared[1] : sniff(text, isHeading);
  refuseLarge(text, separator);

  const plain = separator in SEPARATORS ? plainRows(text, separator) : undefined;
  const { rows, swallowing } = plain ? { rows: plain, swallowing: [] } : parsedRows(text, separator);
  return {
    format: `${SEPARATORS[separator] ?? separator}-separated ${encoding}`,
    separator,
    rows,
    ...(swallowing.length > 0 && { doubts: [{ code: 'swallowed-rows', rows: swallowing }] }),
  };
}

/** `swallowing` has the numbers of the rows that seem to have swallowed others. */
function parsedRows(text: string, separator: string): { rows: Row[]; swallowing: number[] } {
  const rows: Row[] = [];
  const swallowing: number[] = [];
  const hasQuotes = text.includes('"');
  let [number, emptyChunks] = [0, 0];
  const config = {
    delimiter: separator,
    newline: '\n',
    chunkSize: LONGEST_ROW,
    chunk({ data, errors }: Papa.ParseResult<string[]>) {
      // A row that fills a whole chunk would be parsed again with every further one.
      if (data.length === 0 && text.length > LONGEST_ROW && ++emptyChunks > 1) {
        throw new TableError(
          `row ${number + 1} is past the limit of a million characters; is a quotation mark (") not closed?`,
        );
      }
      // An error past the last whole row is only where the chunk ends.
      const broken = errors.find(({ row = 0 }) => row < data.length);
      if (broken)
        throw new TableError(
          `row ${number + (broken.row ?? 0) + 1} has a quotation mark (") that is not closed properly`,
        );
      for (const cells of data) {
        number++;
        refusePast('columns', cells.length);
        if (hasQuotes && swallowsRows(cells, separator, [cells.length, rows.at(-1)?.cells.length ?? 0]))
          swallowing.push(number);
        for (let i = 0; i < cells.length; i++) cells[i] = cellFrom(cells[i]);
        // A copy has no spare room, which would double what a sheet takes.
        if (cells.some(Boolean)) rows.push({ number, cells: cells.slice() });
      }
      refusePast('rows', rows.length - 1);
    },
  } as const;
  Papa.parse<string[]>(withQuotesFirst(text, separator), config);
  return { rows, swallowing };
}

/** People type a space after a comma, but a quotation mark counts only at the very start of a cell. */
function withQuotesFirst(text: string, separator: string): string {
  if (!text.includes(' "') || !(separator in SEPARATORS)) return text;
  return text.replace(new RegExp(`(^|[${separator}]) {0,40}("[^"]*(?:""[^"]*){0,99}")`, 'gm'), '$1$2');
}
