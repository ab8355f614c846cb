import { fromIso, toUtcMidnight } from '../../base/calendar.js';
import { printableJson } from '../../base/quote.js';
import type { Cell } from '../../tables/sheet.js';
import { type Grid, toCsv, toXlsx } from '../../tables/write.js';
import type { Outcome } from '../model/outcome.js';
import { isPlanned, keyOf, type PlannedItem, type StockPlan } from '../model/plan.js';
import { modelInWords, termsInWords } from './assumptions.js';
import { decisions, offerLineReason, whyLeftOut } from './sentences.js';
import { byUrgency } from './wording.js';

type Line = Readonly<Record<string, unknown>>;

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ').map((month) => `use${month}`);

/**
 * The JSON's fields, under its own names. One that no line has is left out.
 * A formula finds a column by its place, so a new one goes at the end.
 */
const FIELDS = [
  ...`kind item name lot row quantity expiry arrives pack price dailyUse held onHand onOrder used waste wasteCost firstWaste
  runsOut short offered accept acceptBound cost shortAfterOffer limitDate note
  store expired atRisk expiredCost atRiskCost heldCost firstAtRisk wasteBefore monthsOfStock gap gapDays sent from to value
  need packs packPrice through supplier priority urgent rateFrom consumed days daysOut`.split(/\s+/),
  ...MONTHS,
];
const DATES = new Set(['expiry', 'arrives', 'firstWaste', 'firstAtRisk', 'runsOut', 'limitDate', 'through']);
const SHEETS = { Items: 'item', Lots: 'lot', Offer: 'offer', Transfers: 'transfer', Order: 'order', Cut: 'cut' };

function itemLines(entry: PlannedItem, plan: StockPlan): Line[] {
  const { item, name, store, monthlyUse = [], history, lots, offer = [] } = entry;
  return [
    {
      kind: 'item',
      ...entry,
      ...history,
      ...Object.fromEntries(monthlyUse.map((use, month) => [MONTHS[month], use])),
      dailyUse: Number(entry.dailyUse.toFixed(6)),
      note: decisions(entry, plan).join(' '),
    },
    // As on the item's line, these two are amounts.
    ...lots.map((lot) => ({
      kind: 'lot',
      item,
      name,
      store,
      ...lot,
      expired: lot.expired ? lot.waste : 0,
      atRisk: lot.expired ? 0 : lot.waste,
    })),
    // The date is in the note, which has to keep its place on the offer's sheet.
    ...offer.map((line) => ({
      kind: 'offer',
      item,
      name,
      store,
      ...line,
      limitDate: undefined,
      note: offerLineReason(line, entry, plan),
    })),
  ];
}

function linesOf(plan: StockPlan): Line[] {
  const { items, problems, transfers = [], order } = plan;
  // An entry can be left out for a fault at another store, so a cause is also kept under the item alone.
  const causes = new Map<string, string>();
  for (const problem of problems)
    for (const key of [keyOf(problem), problem.item]) if (!causes.has(key)) causes.set(key, whyLeftOut(problem));
  return [
    ...byUrgency(items).flatMap((entry) =>
      isPlanned(entry)
        ? itemLines(entry, plan)
        : { kind: 'item', ...entry, note: `Left out: ${causes.get(keyOf(entry)) ?? causes.get(entry.item)}` },
    ),
    ...transfers.map((transfer) => ({ kind: 'transfer', ...transfer })),
    ...(order?.lines ?? []).map((line) => ({ kind: 'order', ...line, urgent: line.urgent ? 'yes' : 'no' })),
    ...(order?.cut ?? []).map((cut) => ({ kind: 'cut', ...cut })),
  ];
}

function gridOf(lines: readonly Line[], without?: string): Grid {
  const fields = FIELDS.filter(
    (field) => field !== without && (field === 'item' || lines.some((line) => line[field] !== undefined)),
  );
  const cell = (field: string, value: unknown): Cell | null =>
    DATES.has(field) && typeof value === 'string'
      ? toUtcMidnight(fromIso(value) as number)
      : ((value ?? null) as Cell | null);
  return [fields, ...lines.map((line) => fields.map((field) => cell(field, line[field])))];
}

/** One table, in which each item's line is followed by its lots' and its offer's. Transfers and the order come last. */
export const planAsCsv = ({ plan }: Outcome): Uint8Array => toCsv(gridOf(linesOf(plan)));

export function planAsXlsx({ plan, notes }: Outcome): Promise<Uint8Array> {
  const lines = linesOf(plan);
  const sheets = Object.entries(SHEETS)
    .map(
      ([sheet, kind]) =>
        [
          sheet,
          gridOf(
            lines.filter((line) => line.kind === kind),
            'kind',
          ),
        ] as const,
    )
    .filter(([, grid]) => grid.length > 1);
  const remarks = [
    ...termsInWords(plan),
    ...modelInWords(plan),
    ...plan.warnings,
    ...plan.problems.map(whyLeftOut),
    ...notes,
  ];
  return toXlsx({ ...Object.fromEntries(sheets), Notes: [['note'], ...remarks.map((remark) => [remark])] });
}

export const planAsJson = ({ plan }: Outcome): string => `${printableJson(plan)}\n`;
