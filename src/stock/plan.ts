import { toIso } from '../base/calendar.js';
import { printable } from '../base/quote.js';
import { listed } from '../base/words.js';
import { StockError } from './error.js';
import { type Item, Items, labelOf, type Placed } from './items.js';
import { checkLot, isGiven, type Lot } from './lots.js';
import { type ItemFacts, planItem } from './plan-item.js';
import { dailyUse, type Fault } from './rates.js';
import { badTerm, checkTerms, parseRate, RATE_FORM, type Terms } from './terms.js';
import type { LeftOutItem, StockPlan, StockRequest, StockRow } from './types.js';
import { aboutRows, doubtsAbout, lookAlikes } from './warnings.js';

function placed(rows: readonly StockRow[], list: string): Placed[] {
  if (!Array.isArray(rows) || !rows.every((row) => typeof row === 'object' && row !== null)) {
    throw new StockError(`${list}: expected a list of rows with named fields`, list);
  }
  const isPlaced = ({ item, name, file, row }: StockRow): boolean =>
    typeof item === 'string' &&
    typeof name === 'string' &&
    item === item.trim() &&
    name === name.trim() &&
    !!file &&
    !!row;
  return rows.map((row: StockRow, i) => {
    if (isPlaced(row)) return row as Placed;
    const [item, name] = [row.item, row.name].map((text) => String(text ?? '').trim());
    return { ...row, item, name, file: row.file ?? list, row: row.row ?? i + 1 };
  });
}

/** An item's figures, or all that keeps it from being planned. */
function factsOf(item: Item, rate: string | undefined, terms: Terms, hasOffer: boolean): ItemFacts | Fault[] {
  if (item.stock.length + item.rates.length === 0) {
    const [source] = item.offer;
    const cause =
      labelOf(item) === ''
        ? 'the offer does not say which item it is for'
        : 'it is offered, but is in neither the stock nor the rates; is it misspelt?';
    return [{ source, cause: source.fault ?? cause }];
  }
  const faults: Fault[] = [];
  const checked = (rows: readonly Placed[]): Lot[] =>
    rows.map(checkLot).filter((lot, i): lot is Lot => {
      if (typeof lot === 'string') faults.push({ source: rows[i], cause: lot });
      return typeof lot !== 'string';
    });
  const [lots, offer] = [checked(item.stock), checked(item.offer)];
  const use = dailyUse(item, rate);
  if ('cause' in use) return [...faults, use];
  return faults.length > 0 ? faults : { lots, offer: hasOffer ? offer : undefined, dailyUse: use.mul(terms.useFactor) };
}

/** Rates that win over every row's: one for all items, and those typed for single items, which win over that. */
export interface GivenRates {
  readonly shared?: string;
  readonly typed?: ReadonlyMap<string, string>;
}

export function planWithRates(
  request: Omit<StockRequest, 'use'> & { readonly use?: readonly StockRow[] },
  { shared: sharedRate, typed: typedRates = new Map() }: GivenRates,
): StockPlan {
  const asked = checkTerms(request);
  const terms = { ...asked, arrives: Math.max(asked.arrives, asked.today) };
  const { stock, use = [], offer } = request;
  if (sharedRate !== undefined && !parseRate(sharedRate)) throw badTerm('use', sharedRate, RATE_FORM);
  const items = new Items();
  items.add('stock', placed(stock, 'stock'));
  items.add('rates', placed(use, 'use'));
  items.add('offer', placed(offer ?? [], 'offer'));

  const [stockHasPrices, offerHasPrices] = [stock, offer ?? []].map((rows) => rows.some(({ price }) => isGiven(price)));
  const blanks: Omit<LeftOutItem, 'item' | 'name'> = {
    ...{ held: null, onHand: null, onOrder: null, waste: null, runsOut: null },
    ...(terms.cover !== undefined && { short: null }),
    ...(offer && { accept: null }),
    ...(offerHasPrices && { cost: null }),
  };
  const { today, arrives, cover = null, margin, minLife, useFactor } = terms;
  const plan: StockPlan = {
    today: toIso(today),
    terms: { arrives: toIso(arrives), cover, margin, minLife, useFactor: useFactor.valueOf() },
    items: [],
    problems: [],
    warnings: [],
  };
  const planned: ItemFacts[] = [];
  for (const each of items.all) {
    const [item, name] = [labelOf(each), each.name];
    const facts = factsOf(each, typedRates.get(item) ?? sharedRate, terms, offer !== undefined);
    if (Array.isArray(facts)) {
      plan.items.push({ item, name, ...blanks });
      for (const { source, cause } of facts) plan.problems.push({ item, file: source.file, row: source.row, cause });
      continue;
    }
    const figures = { item, name, ...planItem(facts, terms) };
    if (!stockHasPrices) delete figures.wasteCost;
    if (!offerHasPrices) delete figures.cost;
    plan.items.push(figures);
    planned.push(facts);
  }
  const typed = plan.items
    .filter(({ item }) => typedRates.has(item))
    .map(({ item }) => `${printable(item)} ${typedRates.get(item)}`);
  const sharing = sharedRate === undefined ? 0 : planned.length - typed.length;
  plan.warnings = [
    ...(sharing > 1 ? [`One rate, ${sharedRate}, is applied to each of ${sharing} items.`] : []),
    ...(typed.length > 0 ? [`Rates typed by hand are used in place of any in the files: ${listed(typed, 30)}.`] : []),
    ...(asked.arrives < today ? ['The delivery day is before today, so today is taken for it.'] : []),
    ...aboutRows('Matched by name, although the codes differ', items.recoded),
    ...lookAlikes(items.all),
    ...doubtsAbout(planned, today),
  ];
  return plan;
}

/**
 * Plans each item: what expires unused, when it runs out, what to order, and how much of an offer to take.
 * An item with a bad row or no rate is left out and named in `problems`. Bad terms throw `StockError`.
 */
export function planStock(request: StockRequest): StockPlan {
  const use = request?.use;
  return planWithRates(
    { ...request, use: typeof use === 'string' ? [] : use },
    typeof use === 'string' ? { shared: use } : {},
  );
}
