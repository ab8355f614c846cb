// From rows to a plan: the one path of the library, the command and the page.
import { toIso } from '../base/calendar.js';
import { planItem, timelineOf } from './engine/item.js';
import { type Item, Items, labelOf } from './import/items.js';
import { checkLot, isGiven, isStaleOrder } from './import/lots.js';
import { dailyUse, type Fault } from './import/rates.js';
import { aboutRows, checkLots, lookAlikes } from './import/row-checks.js';
import { badTerm, checkTerms, parseRate } from './import/terms.js';
import type { Issue } from './model/issue.js';
import type { ItemFacts, Lot, SourceRow } from './model/lot.js';
import type { Outcome, Problem } from './model/outcome.js';
import type { LeftOutItem, PlanEntry } from './model/plan.js';
import type { StockTerms } from './model/request.js';
import type { Terms } from './model/terms.js';
import { advisedMessageOf, messageOf, type Voice } from './report/messages.js';

export interface Job {
  readonly terms: StockTerms;
  readonly rows: {
    readonly stock: readonly SourceRow[];
    readonly use: readonly SourceRow[];
    readonly offer?: readonly SourceRow[];
  };
  /** One rate for every item. It wins over every row's. */
  readonly rate?: string;
  /** Rates for single items, which win over that. */
  readonly typedRates?: ReadonlyMap<string, string>;
  /** What reading the files gave to say. */
  readonly notes?: readonly Issue[];
  readonly warnings?: readonly Issue[];
}

/** An item's figures, or all that keeps it from being planned. */
function factsOf(item: Item, rate: string | undefined, terms: Terms, hasOffer: boolean): ItemFacts | Fault[] {
  if (item.stock.length + item.rates.length === 0) {
    const [source] = item.offer;
    return [{ source, issue: source.fault ?? { code: labelOf(item) === '' ? 'unnamed-offer' : 'unknown-offer' } }];
  }
  const faults: Fault[] = [];
  const checked = (rows: readonly SourceRow[]): Lot[] =>
    rows
      .map((row) => checkLot(row, terms))
      .filter((lot, i): lot is Lot => {
        if ('code' in lot) faults.push({ source: rows[i], issue: lot });
        return !('code' in lot);
      });
  const lots = checked(item.stock).filter(({ source }) => !isStaleOrder(source, terms));
  const offer = checked(item.offer);
  const use = dailyUse(item, rate);
  if ('issue' in use) return [...faults, use];
  return faults.length > 0 ? faults : { lots, offer: hasOffer ? offer : undefined, dailyUse: use.mul(terms.useFactor) };
}

/** Throws `Refusal` for bad terms. */
export function planRows(job: Job, voice: Voice): Outcome {
  const { rows, rate, typedRates = new Map<string, string>() } = job;
  const asked = checkTerms(job.terms);
  const terms = { ...asked, arrives: Math.max(asked.arrives, asked.today) };
  if (rate !== undefined && !parseRate(rate)) throw badTerm('use', rate, 'rate');
  const items = new Items();
  items.add('stock', rows.stock);
  items.add('rates', rows.use);
  items.add('offer', rows.offer ?? []);

  const [stockHasPrices, offerHasPrices] = [rows.stock, rows.offer ?? []].map((list) =>
    list.some(({ price }) => isGiven(price)),
  );
  const blanks: Omit<LeftOutItem, 'item' | 'name'> = {
    ...{ held: null, onHand: null, onOrder: null, waste: null, runsOut: null },
    ...(terms.cover !== undefined && { short: null }),
    ...(rows.offer && { accept: null }),
    ...(offerHasPrices && { cost: null }),
  };
  const entries: PlanEntry[] = [];
  const problems: Problem[] = [];
  const planned = new Map<PlanEntry, ItemFacts>();
  for (const each of items.all) {
    const [item, name] = [labelOf(each), each.name];
    const facts = factsOf(each, typedRates.get(item) ?? rate, terms, rows.offer !== undefined);
    if (Array.isArray(facts)) {
      entries.push({ item, name, ...blanks });
      for (const { source, issue } of facts)
        problems.push({ item, file: source.file, row: source.row, cause: messageOf(issue, voice), code: issue.code });
      continue;
    }
    const figures = { item, name, ...planItem(facts, terms) };
    if (!stockHasPrices) delete figures.wasteCost;
    if (!offerHasPrices) delete figures.cost;
    entries.push(figures);
    planned.set(figures, facts);
  }

  const { today, arrives, cover = null, margin, minLife, useFactor } = terms;
  const typed = entries.flatMap(({ item }) =>
    typedRates.has(item) ? [[item, `${typedRates.get(item)}`] as const] : [],
  );
  const sharing = planned.size - typed.length;
  const warnings: Issue[] = [...(job.warnings ?? [])];
  if (rate !== undefined && sharing > 1) warnings.push({ code: 'shared-rate', rate, items: sharing });
  if (typed.length > 0) warnings.push({ code: 'typed-rates', rates: typed });
  if (asked.arrives < today) warnings.push({ code: 'early-delivery' });
  warnings.push(
    ...aboutRows('recoded', items.recoded),
    ...aboutRows(
      'stale-order',
      rows.stock.filter((row) => isStaleOrder(row, terms)),
    ),
    ...lookAlikes(items.all),
    ...checkLots([...planned.values()], today),
  );
  return {
    plan: {
      today: toIso(today),
      terms: { arrives: toIso(arrives), cover, margin, minLife, useFactor: useFactor.valueOf() },
      items: entries,
      problems: problems.map(({ code: _code, ...problem }) => problem),
      warnings: warnings.map((issue) => advisedMessageOf(issue, voice)),
    },
    problems,
    notes: (job.notes ?? []).map((issue) => advisedMessageOf(issue, voice)),
    timelineOf: (item) => timelineOf(planned.get(item) as ItemFacts, terms),
  };
}
