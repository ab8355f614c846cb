// How a plan's figures are shown to people, in the terminal, the report and the page alike.
import { isPlanned, type PlanEntry, type PlannedItem } from '../model/plan.js';

/** Made at first use, because that is slow and JSON never needs it. */
function formatter(options: Intl.NumberFormatOptions): (value: number) => string {
  let made: Intl.NumberFormat | undefined;
  return (value) => {
    made ??= new Intl.NumberFormat('en', options);
    return made.format(value);
  };
}

const twoDecimals = formatter({ minimumFractionDigits: 2, maximumFractionDigits: 2 });
const threeDigits = formatter({ maximumSignificantDigits: 3 });

export const quantity = formatter({ maximumFractionDigits: 6 });
export const money = (value: number | null | undefined): string =>
  value === null ? 'unknown' : twoDecimals(value ?? 0);
export const roughly = (value: number): string => (value >= 100 ? quantity(Math.round(value)) : threeDigits(value));

/** Nobody wastes or orders a part of a tablet. */
export function roundedUp({ lots }: PlannedItem, value: number): string {
  return quantity(lots.every((lot) => Number.isInteger(lot.quantity)) ? Math.ceil(value) : value);
}

export function titleOf({ item, name }: Pick<PlanEntry, 'item' | 'name'>): string {
  return (name === '' || name === item ? item : `${name} (${item})`) || 'The stock';
}

/** The sum of what is known. Undefined if nothing has a price. */
export function moneyInAll(costs: readonly (number | null | undefined)[]): string | undefined {
  if (!costs.some((cost) => typeof cost === 'number')) return undefined;
  const sum = money(costs.reduce<number>((total, cost) => total + (cost ?? 0), 0));
  return costs.includes(null) ? `at least ${sum}` : sum;
}

/**
 * By the first day on which something goes wrong that can still be changed: what has already expired does not count.
 * On the same day, the longer gap comes first, then the more at risk. Items that were left out come last.
 */
export function byUrgency<Entry extends PlanEntry>(items: readonly Entry[]): Entry[] {
  const ranked = items.map((item) =>
    isPlanned(item)
      ? {
          item,
          day: [item.firstAtRisk ?? 'never', item.runsOut ?? 'never'].sort()[0],
          gap: item.gapDays,
          risk: item.atRisk,
        }
      : { item, day: 'unknown', gap: 0, risk: 0 },
  );
  return ranked
    .sort((a, b) => Number(a.day > b.day) - Number(a.day < b.day) || b.gap - a.gap || b.risk - a.risk)
    .map(({ item }) => item);
}
