// A plan cut down to what a report or the page shows. No part grows with the stock.

import { inWords } from '../../base/calendar.js';
import { clipped, counted, grouped, listed } from '../../base/words.js';
import type { Figure } from '../../charts/figure.js';
import type { SmallTable } from '../../charts/small-table.js';
import { isAboutRate } from '../model/issue.js';
import type { Outcome } from '../model/outcome.js';
import { isPlanned, type PlanEntry, type PlannedItem } from '../model/plan.js';
import { type ItemColumn, itemColumns } from './item-columns.js';
import { itemFigure } from './item-figure.js';
import { overviewFigure } from './overview-figure.js';
import { decisions, termsInWords, totalCosts, whyLeftOut } from './sentences.js';
import { byUrgency, quantity, roundedUp, titleOf } from './wording.js';

const MOST_PROBLEMS = 30;
const MOST_LOTS = 20;
const MOST_REPORT_ROWS = 1000;
/** With the table, this keeps a report under 2 MB. */
const REPORT_CHART_BYTES = 1e6;

export interface Summary {
  readonly date: string;
  readonly tiles: readonly { readonly label: string; readonly text: string }[];
  readonly terms: readonly string[];
  readonly warnings: readonly string[];
  readonly leftOut: readonly string[];
  readonly notes: readonly string[];
  readonly overview?: Figure;
  readonly columns: readonly Pick<ItemColumn, 'heading' | 'field'>[];
}

export interface ItemRow {
  readonly item: string;
  readonly title: string;
  /** None if it was left out. */
  readonly cells?: readonly string[];
  /** It was left out, and a rate would help. */
  readonly needsRate: boolean;
}

export interface ItemDetail {
  readonly title: string;
  readonly sentences: readonly string[];
  readonly figure: Figure;
  readonly lots: SmallTable;
}

export interface StockReport extends Summary {
  readonly rows: readonly ItemRow[];
  readonly details: readonly ItemDetail[];
  /** What was left out for the sake of size. */
  readonly note?: string;
}

const shortTitle = (item: PlanEntry): string => clipped(titleOf(item), 120);
const brief = (texts: readonly string[]): string[] => texts.map((text) => clipped(text, 1500));

export function summaryOf(outcome: Outcome): Summary {
  const { plan, notes } = outcome;
  const planned = byUrgency(plan.items).filter(isPlanned);
  const count = (label: string, field: 'waste' | 'short' | 'accept'): Summary['tiles'] =>
    planned[0]?.[field] === undefined
      ? []
      : [
          {
            label,
            text: `${grouped(planned.filter((item) => item[field]).length)} of ${grouped(planned.filter(({ offered }) => field !== 'accept' || offered).length)}`,
          },
        ];
  const unrated = outcome.problems
    .filter(({ code }) => code === 'no-rate')
    .map(({ item }) => clipped(item, 60) || 'the stock');
  const faults = outcome.problems.filter(({ code }) => code !== 'no-rate');
  const problems = faults
    .slice(0, MOST_PROBLEMS)
    .map((problem) => `${clipped(problem.item, 60) || 'The stock'}: ${whyLeftOut(problem)}`);
  const unlisted = faults.length - problems.length;
  if (unrated.length > 0) problems.unshift(`No rate of use is given for ${listed(unrated, 12)}.`);
  return {
    date: inWords(plan.today),
    tiles: [
      ...count('Items with waste', 'waste'),
      ...count('Items to order', 'short'),
      ...count('Offers to take', 'accept'),
      ...totalCosts(plan),
    ],
    terms: termsInWords(plan),
    warnings: brief(plan.warnings),
    leftOut: brief([...problems, ...(unlisted > 0 ? [`And ${counted(unlisted, 'more row')}.`] : [])]),
    notes: brief(notes),
    overview: planned.length > 0 ? overviewFigure(planned, outcome) : undefined,
    columns: itemColumns(plan).map(({ heading, field }) => ({ heading, field })),
  };
}

export function rowsFor(items: readonly PlanEntry[], outcome: Outcome): ItemRow[] {
  const columns = itemColumns(outcome.plan);
  const unrated = new Set(outcome.problems.filter(isAboutRate).map(({ item }) => item));
  return items.map((item) => ({
    item: item.item,
    title: shortTitle(item),
    needsRate: unrated.has(item.item),
    cells: isPlanned(item) ? columns.map(({ text }) => text(item)) : undefined,
  }));
}

export function detailOf(item: PlannedItem, outcome: Outcome): ItemDetail {
  const { lots, offer = [] } = item;
  const start = (kind: string, line: (typeof lots | typeof offer)[number]): string[] => [
    `${clipped(line.lot, 40) || `Row ${line.row}`}${kind}`,
    quantity(line.quantity),
    line.expiry === null ? 'never' : inWords(line.expiry, 'short'),
  ];
  const rows = [
    ...lots
      .slice(0, MOST_LOTS)
      .map((lot) => [
        ...start(lot.arrives ? ` (due ${inWords(lot.arrives, 'short')})` : '', lot),
        lot.waste > 0 ? `${roundedUp(item, lot.waste)} wasted` : 'no waste',
      ]),
    ...offer.slice(0, MOST_LOTS).map((line) => [...start(' (offer)', line), `take ${quantity(line.accept)}`]),
  ];
  const all = lots.length + offer.length;
  return {
    title: shortTitle(item),
    sentences: decisions(item, outcome.plan),
    figure: itemFigure(item, outcome),
    lots: {
      caption: rows.length < all ? `${rows.length} of ${grouped(all)} lots` : 'Lots',
      headings: ['Lot', 'Quantity', 'Expiry', 'Outcome'],
      rows,
    },
  };
}

/** A little more than an item takes in a report, where its chart is drawn twice. */
function drawnBytes({ figure, lots }: ItemDetail): number {
  return figure.layers.reduce((bytes, { data }) => bytes + 600 + 70 * data.length, 12_000 + 200 * lots.rows.length);
}

export function reportOf(outcome: Outcome): StockReport {
  const { plan } = outcome;
  const items = byUrgency(plan.items);
  const planned = items.filter(isPlanned);
  const rows = rowsFor(items.slice(0, MOST_REPORT_ROWS), outcome);
  const details: ItemDetail[] = [];
  for (let bytes = 0; bytes < REPORT_CHART_BYTES && details.length < planned.length; ) {
    const detail = detailOf(planned[details.length], outcome);
    details.push(detail);
    bytes += drawnBytes(detail);
  }
  const note = `Summarised: of ${counted(items.length, 'item')}, the table has ${rows.length < items.length ? `the ${grouped(rows.length)} most urgent` : 'all'}, and the ${details.length} most urgent have a chart. The CSV and XLSX plans have every figure.`;
  return {
    ...summaryOf(outcome),
    rows,
    details,
    note: details.length < planned.length || rows.length < items.length ? note : undefined,
  };
}
