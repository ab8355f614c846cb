import type { Outcome } from '../../stock/model/outcome.js';
import { isPlanned, type PlanEntry } from '../../stock/model/plan.js';
import type { ItemColumn } from '../../stock/report/item-columns.js';
import { type ItemRow, rowsFor } from '../../stock/report/summary.js';
import { byUrgency, titleOf } from '../../stock/report/wording.js';
import { folded } from '../../tables/sheet.js';

export interface Query {
  readonly search: string;
  readonly sort: 'urgency' | ItemColumn['field'];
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

/** Names from A, dates from the soonest, and amounts from the largest. */
function sorted(items: readonly PlanEntry[], sort: Query['sort']): PlanEntry[] {
  if (sort === 'item') {
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    return items.toSorted((a, b) => compare(titleOf(a), titleOf(b)));
  }
  if (sort === 'urgency') return byUrgency(items);
  const key = (item: PlanEntry): number => {
    const value = isPlanned(item) ? item[sort] : null;
    return typeof value === 'number' ? -value : typeof value === 'string' ? Date.parse(value) : Number.MAX_VALUE;
  };
  return items.toSorted((a, b) => key(a) - key(b));
}

export function listItems(outcome: Outcome, { search, sort, reversed, page: wanted, pageLength }: Query): Listing {
  const { plan } = outcome;
  const text = folded(search);
  const items = sorted(
    text === '' ? plan.items : plan.items.filter((item) => folded(titleOf(item)).includes(text)),
    sort,
  );
  const isAmount = sort !== 'urgency' && sort !== 'item' && sort !== 'runsOut';
  if (reversed) items.reverse();
  const page = Math.max(0, Math.min(wanted, Math.ceil(items.length / pageLength) - 1));
  return {
    rows: rowsFor(items.slice(page * pageLength, (page + 1) * pageLength), outcome),
    found: items.length,
    page,
    direction: isAmount === reversed ? 'ascending' : 'descending',
  };
}
