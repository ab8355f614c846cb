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

/** By the first day on which something goes wrong. Items that were left out come last. */
export function byUrgency(items: readonly PlanEntry[]): PlanEntry[] {
  const firstTrouble = (item: PlanEntry): string =>
    isPlanned(item) ? [item.firstWaste ?? 'never', item.runsOut ?? 'never'].sort()[0] : 'unknown';
  return items
    .map((item) => ({ item, day: firstTrouble(item) }))
    .sort((a, b) => Number(a.day > b.day) - Number(a.day < b.day) || (b.item.waste ?? 0) - (a.item.waste ?? 0))
    .map(({ item }) => item);
}
