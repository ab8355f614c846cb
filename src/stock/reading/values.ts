// Reads a whole column of dates or numbers under the one convention that it follows.

import { toIso } from '../../base/calendar.js';
import { quote } from '../../base/quote.js';
import { type DateOrder, readDate } from '../../tables/dates.js';
import { type DecimalMark, isPlainNumber, type NumberReadings, readNumber } from '../../tables/numbers.js';
import { type Example, type Survey, survey } from '../../tables/readings.js';
import { type Cell, cellText, type Row } from '../../tables/sheet.js';
import { StockError } from '../error.js';

export interface Column {
  readonly index: number;
  readonly heading: string;
  /** How it was read, in words, where there was a choice. */
  readonly form?: string;
  /** A date as `YYYY-MM-DD`, or a number as plain decimal text. Nothing if the cell is unreadable. */
  value(cell: Cell): string | undefined;
}

export interface Source {
  readonly rows: readonly Row[];
  readonly headings: readonly string[];
}

const QUESTIONS = {
  dates: {
    doubt: 'could have the day or the month first',
    hint: 'Add --dates dmy if the day comes first, or --dates mdy if the month does.',
  },
  decimal: {
    doubt: 'could have decimals or thousands',
    hint: 'Add --decimal point if a half is written 0.5, or --decimal comma if it is 0,5.',
  },
};

const WORDS = { dmy: 'day first', mdy: 'month first', point: 'decimal point', comma: 'decimal comma' };

/** Says what outweighed the keeper's word, where something did. */
function inWords<Convention extends keyof typeof WORDS>(
  chosen: Convention,
  told: Convention | undefined,
  { proofs }: Survey<Convention, unknown>,
): string {
  const proof = told && told !== chosen && proofs.get(chosen);
  return WORDS[chosen] + (proof ? `, not ${WORDS[told]} as was asked, because of ${shown(proof)}` : '');
}

const shown = ({ row, cell }: Example): string => `${quote(cellText(cell))} in row ${row}`;

/** The values decide; then the keeper's word; then, for a mere doubt, the custom of the file's kind. */
function settle<Convention extends keyof typeof WORDS>(
  { proofs, doubt }: Survey<Convention, unknown>,
  heading: string,
  option: keyof typeof QUESTIONS,
  told: Convention | undefined,
  custom?: Convention,
): Convention | undefined {
  if (proofs.size === 1) return [...proofs.keys()][0];
  if (proofs.size === 0 && !doubt) return undefined;
  const chosen = told ?? (proofs.size === 0 ? custom : undefined);
  if (chosen) return chosen;
  const mixture = [...proofs].map(([convention, example]) => `${shown(example)} (${WORDS[convention]})`).join(' and ');
  const cause = doubt && proofs.size === 0 ? `${shown(doubt)} ${QUESTIONS[option].doubt}` : `${mixture} disagree`;
  throw new StockError(`under ${quote(heading)}, ${cause}.`, option, QUESTIONS[option].hint);
}

export function dateColumn({ rows, headings }: Source, index: number, told: DateOrder | undefined): Column {
  const found = survey(rows, index, ['dmy', 'mdy'], readDate);
  const order = settle(found, headings[index], 'dates', told);
  const dates = new Map<Cell, string>();
  const forms = new Set<string>();
  for (const [cell, readings] of found.readings) {
    const day = readings[order ?? 'dmy'];
    if (day === undefined) continue;
    dates.set(cell, toIso(day));
    forms.add(
      readings.form?.replace('month only', "month only, as the month's last day") ??
        (order ? inWords(order, told, found) : 'day and month alike'),
    );
  }
  return {
    index,
    heading: headings[index],
    form: [...forms].join('; ') || undefined,
    value: (cell) => dates.get(cell),
  };
}

export function numberColumn(
  { rows, headings }: Source,
  index: number,
  told: DecimalMark | undefined,
  custom: DecimalMark | undefined,
  read: (cell: Cell) => NumberReadings = readNumber,
): Column {
  // Most numbers read alike under either mark, and need no survey.
  const found = survey(
    rows.filter(({ cells }) => !isPlainNumber(cells[index])),
    index,
    ['point', 'comma'],
    read,
  );
  const mark = settle(found, headings[index], 'decimal', told, custom);
  const value = (cell: Cell): string | undefined =>
    isPlainNumber(cell) ? String(cell) : found.readings.get(cell)?.[mark ?? 'point'];
  return { index, heading: headings[index], form: mark && inWords(mark, told, found), value };
}
