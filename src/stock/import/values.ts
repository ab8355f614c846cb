// Reads a whole column of dates or numbers under the one convention that it follows.

import { toIso } from '../../base/calendar.js';
import { quote } from '../../base/quote.js';
import type { DateOrder } from '../../tables/dates.js';
import { type DecimalMark, isPlainNumber, type NumberReadings, readNumber } from '../../tables/numbers.js';
import { type Example, type Survey, survey } from '../../tables/readings.js';
import { type Cell, cellText, type Row } from '../../tables/sheet.js';
import { CONVENTIONS, type ColumnReading, type Convention, Refusal, type Sample } from '../model/issue.js';
import { readDate } from './vocabulary.js';

export interface Column extends ColumnReading {
  readonly index: number;
  /** A date as `YYYY-MM-DD`, or a number as plain decimal text. Nothing if the cell is unreadable. */
  value(cell: Cell): string | undefined;
}

export interface Source {
  readonly rows: readonly Row[];
  readonly headings: readonly string[];
}

export const sampleOf = ({ row, cell }: Example): Sample => ({ row, text: cellText(cell) });

/** Says what outweighed the user's word, where something did. */
function formOf<Choice extends Convention>(
  chosen: Choice,
  told: Choice | undefined,
  { proofs }: Survey<Choice, unknown>,
): string {
  const proof = told && told !== chosen && proofs.get(chosen);
  const because =
    proof && `, not ${CONVENTIONS[told]} as was asked, because of ${quote(cellText(proof.cell))} in row ${proof.row}`;
  return CONVENTIONS[chosen] + (because || '');
}

/** The values decide; then the user's word; then, for a mere doubt, the custom of the file's kind. */
function settle<Choice extends Convention>(
  { proofs, doubt }: Survey<Choice, unknown>,
  column: string,
  setting: 'dates' | 'decimal',
  told: Choice | undefined,
  custom?: Choice,
): Choice | undefined {
  if (proofs.size === 1) return [...proofs.keys()][0];
  if (proofs.size === 0 && !doubt) return undefined;
  const chosen = told ?? (proofs.size === 0 ? custom : undefined);
  if (chosen) return chosen;
  if (doubt && proofs.size === 0)
    throw new Refusal({ code: 'unsure-convention', setting, column, sample: sampleOf(doubt) });
  const samples = [...proofs].map(([convention, example]) => ({ ...sampleOf(example), convention }));
  throw new Refusal({ code: 'mixed-conventions', setting, column, samples });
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
    forms.add(readings.form ?? (order ? formOf(order, told, found) : 'day and month alike'));
  }
  return {
    index,
    heading: headings[index],
    forms: [...forms],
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
  return { index, heading: headings[index], forms: mark ? [formOf(mark, told, found)] : [], value };
}
