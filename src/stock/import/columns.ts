// Makes a reader for each role's column, or refuses where a column could be misread.
import { readNumber } from '../../tables/numbers.js';
import { cellText, folded, isBlank } from '../../tables/sheet.js';
import { type Issue, Refusal } from '../model/issue.js';
import { KINDS, type Role } from '../model/kinds.js';
import type { Entry } from './entries.js';
import { saysPacks } from './headings.js';
import { type Layout, misfit, unitTold } from './layout.js';
import type { ReadOptions } from './options.js';
import { chooseQuantities } from './quantities.js';
import { type RateColumn, rateColumn, readRateAmount } from './rate-column.js';
import { type Column, dateColumn, type NumberColumn, numberColumn, sourceOf, type UnitColumn } from './values.js';
import { mentions, readPrice } from './vocabulary.js';

export interface Columns {
  /** The first that is filled in a row counts. */
  readonly quantity: readonly UnitColumn[];
  readonly onShelf?: UnitColumn;
  /** The first that has a date in a row counts. */
  readonly expiry: readonly Column[];
  readonly arrives?: Column;
  /** An order on the same row as the stock. `arrives` is then the order's. */
  readonly order?: { readonly quantity: UnitColumn; readonly expiry?: Column };
  readonly pack?: NumberColumn;
  readonly price?: UnitColumn;
  readonly use?: RateColumn;
  readonly minimum?: UnitColumn;
  /** A rate for each month of the year. */
  readonly seasons: readonly NumberColumn[];
  /** Second choices, which should agree with the first. */
  readonly rivals: { readonly price: readonly UnitColumn[]; readonly use: readonly RateColumn[] };
  readonly notes: readonly Issue[];
  readonly warnings: readonly Issue[];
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
  const [column, other] = [headings[first], headings[repeat]];
  throw new Refusal({ code: 'repeated-heading', setting: 'columns', role, column, other });
}

export function withUnitOf(column: NumberColumn, role: Role, { columns }: ReadOptions): UnitColumn {
  const { heading } = column;
  const said = saysPacks(heading) ? 'packs' : mentions(heading, 'units') ? 'units' : undefined;
  return { ...column, unit: unitTold(heading, columns?.[role]) ?? said };
}

/** For a column that the plan can do without. */
function unlessRefused<Made>(make: () => Made[]): Made[] {
  try {
    return make();
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

export function columnsOf(
  layout: Layout,
  entries: readonly Entry[],
  options: ReadOptions,
  rates: RateNeed,
  today?: number,
): Columns {
  const { headings, candidates, body } = layout;
  const source = sourceOf(layout, entries);
  const numbers = (index: number, read = readNumber): NumberColumn =>
    numberColumn(source, index, options.decimal, read);
  const doubts: Issue[] = [];
  const dates = (index: number): Column => {
    const column = dateColumn(source, index, options.dates, today);
    if (column.doubt) doubts.push(column.doubt);
    return column;
  };
  const withUnit = (column: NumberColumn, role: Role): UnitColumn => withUnitOf(column, role, options);
  const amounts = (index: number): UnitColumn => withUnit(numbers(index), 'quantity');
  const first = <Made>(role: Role, make: (index: number) => Made): Made | undefined => {
    if (candidates[role].length === 0) return undefined;
    refuseRepeats(layout, entries, role);
    return make(candidates[role][0]);
  };
  const fitting = (role: Role): number[] =>
    candidates[role].slice(1).filter((index) => misfit(body, index, role) === 0);
  const all = <Made>(role: Role, make: (index: number) => Made): Made[] => [
    ...(first(role, (index) => [make(index)]) ?? []),
    ...fitting(role).flatMap((index) => unlessRefused(() => [make(index)])),
  ];

  const allRates = (): RateColumn[] =>
    all('use', (index) => rateColumn(withUnit(numbers(index, readRateAmount), 'use'), headings, entries, options));
  const [use, ...otherRates] = rates === 'needed' ? allRates() : rates === 'spare' ? unlessRefused(allRates) : [];
  const quantities = all('quantity', amounts);
  const pack = first('pack', numbers);
  const [price, ...otherPrices] = all('price', (index) => withUnit(numbers(index, readPrice), 'price'));
  const isNamed = options.columns?.quantity !== undefined;
  // What is outstanding is meant to differ from what was ordered.
  const isSettled = isNamed || KINDS[options.kind ?? 'stock'].needed.includes('arrives');
  const { counted, onShelf, notes, warnings } = chooseQuantities(
    isSettled ? quantities.slice(0, 1) : quantities,
    pack,
    entries,
    layout,
    isSettled,
  );
  const { quantity: ordered, expiry: orderExpiry } = layout.order;
  const order =
    ordered === undefined
      ? undefined
      : {
          // An order is counted like the stock beside it, unless its heading says otherwise.
          quantity: { ...numbers(ordered), unit: amounts(ordered).unit ?? counted[0]?.unit },
          expiry: orderExpiry === undefined ? undefined : dates(orderExpiry),
        };
  const inPacks = [...counted, price].find((each) => each?.unit === 'packs');
  if (inPacks && !pack && options.columns?.pack !== '')
    throw new Refusal({ code: 'no-pack-column', setting: 'columns', column: inPacks.heading });
  // A blank expiry is "never", so a second column of them is read even if that takes a question.
  const expiry = [first('expiry', dates) ?? [], fitting('expiry').map(dates)].flat();
  const rivals = { price: otherPrices, use: otherRates };
  return {
    quantity: counted,
    onShelf,
    expiry,
    arrives: first('arrives', dates),
    order,
    pack,
    price,
    use,
    minimum: first('minimum', (index) => withUnit(numbers(index), 'minimum')),
    seasons: layout.months.map(({ index }) => numbers(index)),
    rivals,
    notes,
    warnings: [...warnings, ...doubts],
  };
}
