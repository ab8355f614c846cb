// Makes a reader for each role's column, or refuses where a column could be misread.

import { readNumber } from '../../tables/numbers.js';
import { cellText, folded, isBlank } from '../../tables/sheet.js';
import { Refusal } from '../model/issue.js';
import type { Role } from '../model/kinds.js';
import type { Entry } from './entries.js';
import { meaningOf, saysPacks } from './headings.js';
import type { Layout } from './layout.js';
import type { ReadOptions } from './options.js';
import { type RateColumn, rateColumn, readRateAmount } from './rate-column.js';
import { type Column, dateColumn, numberColumn } from './values.js';
import { readPrice } from './vocabulary.js';

export interface Columns {
  /** The first that is filled in a row counts. */
  readonly quantity: readonly Column[];
  readonly expiry?: Column;
  readonly arrives?: Column;
  readonly pack?: Column;
  readonly price?: Column;
  readonly use?: RateColumn;
}

/** `spare`: other rates come first, so a column that cannot be read is passed over. */
export type RateNeed = 'needed' | 'spare' | 'unwanted';

/** Two columns with one name and different values leave no way to choose. */
function refuseRepeats({ headings, candidates }: Layout, entries: readonly Entry[], role: Role): void {
  const [first, ...others] = candidates[role];
  const repeat = others.find((column) => folded(headings[column]).replace(/ \(\d+\)$/, '') === folded(headings[first]));
  if (
    repeat === undefined ||
    entries.every(({ cells }) => isBlank(cells[repeat]) || cellText(cells[repeat]) === cellText(cells[first]))
  )
    return;
  throw new Refusal({
    code: 'repeated-heading',
    setting: 'columns',
    role,
    column: headings[first],
    other: headings[repeat],
  });
}

export function columnsOf(layout: Layout, entries: readonly Entry[], options: ReadOptions, rates: RateNeed): Columns {
  const { headings, candidates, sheet } = layout;
  const source = { rows: entries, headings };
  const custom = sheet.separator === ',' ? 'point' : undefined;
  const numbers = (index: number, read = readNumber): Column =>
    numberColumn(source, index, options.decimal, custom, read);
  const dates = (index: number): Column => dateColumn(source, index, options.dates);
  const column = <Made>(role: Role, make: (index: number) => Made): Made | undefined => {
    if (candidates[role].length === 0) return undefined;
    refuseRepeats(layout, entries, role);
    return make(candidates[role][0]);
  };

  let use: Columns['use'];
  try {
    if (rates !== 'unwanted')
      use = column('use', (index) => rateColumn(numbers(index, readRateAmount), headings, entries, options));
  } catch (error) {
    if (rates === 'needed' || !(error instanceof Refusal)) throw error;
  }

  // A count sheet has the physical count, and the system's where none was made.
  const isCount = meaningOf(headings[candidates.quantity[0]] ?? '', 'quantity') === 'counted';
  const quantity =
    column('quantity', () => candidates.quantity.slice(0, isCount ? 2 : 1).map((index) => numbers(index))) ?? [];
  const [pack, price] = [column('pack', numbers), column('price', (index) => numbers(index, readPrice))];
  const inPacks = [...quantity, price].find((each) => each && saysPacks(each.heading));
  if (inPacks && !pack && options.columns?.pack !== '') {
    throw new Refusal({ code: 'no-pack-column', setting: 'columns', column: inPacks.heading });
  }
  return { quantity, expiry: column('expiry', dates), arrives: column('arrives', dates), pack, price, use };
}
