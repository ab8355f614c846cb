// Reads a column of rates, whose period may stand in its heading, in each cell or in a column of its own.
import { remembering } from '../../base/remember.js';
import { type NumberReadings, readNumber } from '../../tables/numbers.js';
import { type Cell, cellText, folded, isBlank } from '../../tables/sheet.js';
import { Refusal } from '../model/issue.js';
import type { Entry } from './entries.js';
import type { ReadOptions } from './options.js';
import { periodAfter, periodIn, spanNamed, spanText } from './periods.js';
import { splitRate } from './terms.js';
import { type Column, sampleOf, type UnitColumn } from './values.js';
import { means, plainWords } from './vocabulary.js';

export interface RateColumn extends Column {
  /** As the planner takes it, such as `30/month`. */
  rate(entry: Entry): string;
}

export const readRateAmount = (cell: Cell): NumberReadings => readNumber(splitRate(String(cell))?.amount ?? cell);

/** `amounts` is the column as `readRateAmount` reads it. */
export function rateColumn(
  amounts: UnitColumn,
  headings: readonly string[],
  entries: readonly Entry[],
  options: ReadOptions,
): RateColumn {
  const { heading: column, index } = amounts;
  const named = options.columns?.use ?? column;
  const told = folded(named) === folded(column) ? undefined : periodAfter(named);
  const usual = told ?? periodIn(column);
  const periods = headings.findIndex((heading) => means(plainWords(heading), 'period'));
  const inPacks = amounts.unit === 'packs';

  /** If there is no rate, gives what is unsure: the words that have two meanings, or none. */
  const rateOf = (cell: Cell, beside: string): string | { words?: string } => {
    const amount = isBlank(cell) ? undefined : amounts.value(cell);
    if (amount === undefined) return cellText(cell);
    const own = splitRate(cellText(cell));
    const inRow = own?.period ?? spanNamed(beside);
    const period = inRow === 'unsure' ? (told ?? inRow) : (inRow ?? usual);
    if (period === undefined) return {};
    if (period === 'unsure') return { words: own ? cellText(cell) : inRow ? beside : column };
    return `${amount}${own?.inPacks || inPacks ? ' packs' : ''}/${spanText(period)}`;
  };
  const rateAlone = remembering((cell: Cell) => rateOf(cell, ''));
  const rate = ({ number: row, cells }: Entry): string => {
    const cell = cells[index];
    const found = periods < 0 ? rateAlone(cell) : rateOf(cell, cellText(cells[periods]));
    if (typeof found === 'string') return found;
    throw new Refusal(
      found.words === undefined
        ? { code: 'no-period', setting: 'period', column, sample: sampleOf({ row, cell }) }
        : { code: 'unsure-period', setting: 'period', column, words: found.words },
    );
  };
  // Refuses now, while the caller can still do without this column.
  if (!(amounts.isPlain && periods < 0 && typeof usual === 'object')) entries.forEach(rate);
  const forms = typeof usual === 'object' ? [`${inPacks ? 'packs ' : ''}per ${spanText(usual)}`] : [];
  return { ...amounts, rate, forms: [...forms, ...amounts.forms] };
}
