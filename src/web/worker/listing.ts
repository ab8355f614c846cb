import { type ItemRow, rowsFor } from '../../stock/telling/briefing.js';
import { overviewColumns } from '../../stock/telling/overview.js';
import { byUrgency, isPlanned, type PlanEntry, titleOf } from '../../stock/telling/wording.js';
import type { PlannedItem, StockPlan } from '../../stock/types.js';
import { folded } from '../../tables/sheet.js';

export interface Query {
  readonly search: string;
  /** `Urgency`, `Item`, or a heading of the table. */
  readonly sort: string;
  readonly reversed: boolean;
  readonly page: number;
  readonly pageLength: number;
}

export interface Listing {
  readonly rows: readonly ItemRow[];
  readonly found: number;
  readonly direction: 'ascending' | 'descending';
  readonly page: number;
}

const fieldOf = (plan: StockPlan, sort: string): keyof PlannedItem | undefined =>
  overviewColumns(plan).find(({ heading }) => heading === sort)?.field;

/** Names from A, dates from the soonest, and amounts from the largest. */
function sorted(items: readonly PlanEntry[], plan: StockPlan, sort: string): PlanEntry[] {
  if (sort === 'Item') {
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    return items.toSorted((a, b) => compare(titleOf(a), titleOf(b)));
  }
  const field = fieldOf(plan, sort);
  if (!field) return byUrgency(items);
  const key = (item: PlanEntry): number => {
    const value = isPlanned(item) ? item[field] : null;
    return typeof value === 'number' ? -value : typeof value === 'string' ? Date.parse(value) : Number.MAX_VALUE;
  };
  return items.toSorted((a, b) => key(a) - key(b));
}

export function listItems(plan: StockPlan, { search, sort, reversed, page: wanted, pageLength }: Query): Listing {
  const text = folded(search);
  const items = sorted(
    text === '' ? plan.items : plan.items.filter((item) => folded(titleOf(item)).includes(text)),
    plan,
    sort,
  );
  const isAmount = (fieldOf(plan, sort) ?? 'runsOut') !== 'runsOut';
  if (reversed) items.reverse();
  const page = Math.max(0, Math.min(wanted, Math.ceil(items.length / pageLength) - 1));
  return {
    rows: rowsFor(items.slice(page * pageLength, (page + 1) * pageLength), plan),
    found: items.length,
    page,
    direction: isAmount === reversed ? 'ascending' : 'descending',
  };
}
