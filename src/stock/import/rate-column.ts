// Reads a column of rates, whose period may stand in its heading, in each cell or in a column of its own.
import { remembering } from '../../base/remember.js';
import { type NumberReadings, readNumber } from '../../tables/numbers.js';
import { type Cell, cellText, isBlank } from '../../tables/sheet.js';
import { Refusal } from '../model/issue.js';
import type { Entry } from './entries.js';
import { periodAfter } from './headings.js';
import type { ReadOptions } from './options.js';
import { splitRate } from './terms.js';
import { type Column, sampleOf, type UnitColumn } from './values.js';
import { means, periodIn, periodNamed, plainWords } from './vocabulary.js';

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
  const period = periodAfter(options.columns?.use ?? '') ?? periodIn(amounts.heading);
  const [periods, inPacks] = [
    headings.findIndex((heading) => means(plainWords(heading), 'period')),
    amounts.unit === 'packs',
  ];
  const rateOf = remembering((cell: Cell): string | undefined => {
    const amount = isBlank(cell) ? undefined : amounts.value(cell);
    const own = splitRate(cellText(cell));
    const per = own?.period ?? (periods < 0 ? period : undefined);
    if (amount === undefined) return cellText(cell);
    return per && `${amount}${own?.inPacks || inPacks ? ' packs' : ''}/${per}`;
  });
  const rate = ({ number, cells }: Entry): string => {
    const cell = cells[amounts.index];
    const whole = rateOf(cell);
    if (whole !== undefined) return whole;
    const per = periodNamed(cellText(cells[periods]).replace(/^per /i, '')) ?? period;
    if (per) return `${amounts.value(cell)}${inPacks ? ' packs' : ''}/${per}`;
    const sample = sampleOf({ row: number, cell });
    throw new Refusal({ code: 'no-period', setting: 'period', column: amounts.heading, sample });
  };
  if (!period) entries.forEach(rate);
  return {
    ...amounts,
    rate,
    forms: [...(period ? [`${inPacks ? 'packs ' : ''}per ${period}`] : []), ...amounts.forms],
  };
}
