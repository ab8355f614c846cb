import { fromIso, toUtcMidnight } from '../../base/calendar.js';
import { printableJson } from '../../base/quote.js';
import type { Cell } from '../../tables/sheet.js';
import { type Grid, toCsv, toXlsx } from '../../tables/write.js';
import type { Outcome } from '../model/outcome.js';
import { isPlanned, type StockPlan } from '../model/plan.js';
import { decisions, MODEL, termsInWords, whyLeftOut } from './sentences.js';
import { byUrgency } from './wording.js';

type Line = Readonly<Record<string, unknown>>;

/** The JSON's fields, under its own names. One that no line has is left out. */
const FIELDS =
  `kind item name lot row quantity expiry arrives pack price dailyUse held onHand onOrder used waste wasteCost firstWaste
  runsOut short offered accept acceptBound cost shortAfterOffer limitDate note`.split(/\s+/);
const DATES = new Set(['expiry', 'arrives', 'firstWaste', 'runsOut', 'limitDate']);

function linesOf(plan: StockPlan): Line[] {
  const causes = new Map<string, string>();
  for (const problem of plan.problems) causes.set(problem.item, causes.get(problem.item) ?? whyLeftOut(problem));
  return byUrgency(plan.items).flatMap((each): Line[] => {
    const { item, name } = each;
    if (!isPlanned(each)) return [{ kind: 'item', ...each, note: `Left out: ${causes.get(item)}` }];
    return [
      { kind: 'item', ...each, dailyUse: Number(each.dailyUse.toFixed(6)), note: decisions(each, plan).join(' ') },
      ...each.lots.map((lot) => ({ kind: 'lot', item, name, ...lot })),
      ...(each.offer ?? []).map((line) => ({
        kind: 'offer',
        item,
        name,
        ...line,
        note: line.declined ? 'Expires too soon.' : '',
      })),
    ];
  });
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

/** One table, in which each item's line is followed by its lots' and its offer's. */
export const planAsCsv = ({ plan }: Outcome): Uint8Array => toCsv(gridOf(linesOf(plan)));

export function planAsXlsx({ plan, notes }: Outcome): Promise<Uint8Array> {
  const lines = linesOf(plan);
  const sheets = Object.entries({ Items: 'item', Lots: 'lot', Offer: 'offer' })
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
  const remarks = [...termsInWords(plan), ...MODEL, ...plan.warnings, ...plan.problems.map(whyLeftOut), ...notes];
  return toXlsx({ ...Object.fromEntries(sheets), Notes: [['note'], ...remarks.map((remark) => [remark])] });
}

export const planAsJson = ({ plan }: Outcome): string => `${printableJson(plan)}\n`;
