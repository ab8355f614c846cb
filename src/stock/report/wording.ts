// How a plan's figures are shown to people, in the terminal, the report and the page alike.
import { fromIso, inWords, LAST_DAY } from '../../base/calendar.js';
import { grouped } from '../../base/words.js';
import { isPlanned, type LineFigures, type PlanEntry, type PlannedItem, type StockPlan } from '../model/plan.js';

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

const sixDecimals = formatter({ maximumFractionDigits: 6 });

// A large plan's notes hold millions of figures, so the usual ones go round Intl.
export const quantity = (value: number): string =>
  value > 0 && Number.isSafeInteger(value) ? grouped(value) : sixDecimals(value);

export function money(value: number | null | undefined = 0): string {
  if (value === null) return 'unknown';
  const cents = Math.round(100 * value);
  const isPlain = value > 0 && value < 1e11 && Math.abs(100 * value - cents) < 0.49;
  return isPlain ? `${grouped(Math.floor(cents / 100))}.${String(cents % 100).padStart(2, '0')}` : twoDecimals(value);
}

export const roughly = (value: number): string => (value >= 100 ? quantity(Math.round(value)) : threeDigits(value));

export const shortDate = (date: string | null): string => (date === null ? 'never' : inWords(date, 'short'));
export const lotName = ({ lot, row }: Pick<LineFigures, 'lot' | 'row'>): string => lot || `Row ${row}`;
export const monthsOfStock = ({ monthsOfStock: months }: PlannedItem): string | undefined =>
  months === null ? undefined : months < 100 ? months.toFixed(1) : roughly(months);

/** Remembered for an item of many lots, since each may ask. */
const MANY_LOTS = 32;
const countedWhole = new WeakMap<PlannedItem, boolean>();

/** Nobody wastes or orders a part of a tablet. */
export function roundedUp(item: PlannedItem, value: number): string {
  const isWhole = countedWhole.get(item) ?? item.lots.every((lot) => Number.isInteger(lot.quantity));
  if (item.lots.length > MANY_LOTS) countedWhole.set(item, isWhole);
  return quantity(isWhole ? Math.ceil(value) : value);
}

/** It does not order: what it lacks, the hub must send. */
export const isUnderHub = ({ store }: PlannedItem, { terms }: StockPlan): boolean =>
  terms.hub !== undefined && store !== terms.hub;

export const SOON_DAYS = 30;

/** The stores' items whose own stock runs out soon, so that the hub must send them now. */
export function dueFromHub(items: readonly PlannedItem[], plan: StockPlan): PlannedItem[] {
  const soon = (fromIso(plan.today) as number) + SOON_DAYS;
  return items.filter(
    (item) => isUnderHub(item, plan) && item.runsOut !== null && (fromIso(item.runsOut) as number) <= soon,
  );
}

/** Once the offer is taken. */
export const stillToOrder = (item: PlannedItem, plan: StockPlan): number =>
  isUnderHub(item, plan) ? 0 : (item.shortAfterOffer ?? item.short ?? 0);

export function titleOf({ item, name }: Pick<PlanEntry, 'item' | 'name'>): string {
  return (name === '' || name === item ? item : `${name} (${item})`) || 'The stock';
}

export const atStore = (title: string, { store }: Pick<PlanEntry, 'store'>): string =>
  store === undefined ? title : `${title} at ${store}`;

/** The sum of what is known. Undefined if nothing has a price. */
export function moneyInAll(costs: readonly (number | null | undefined)[]): string | undefined {
  if (!costs.some((cost) => typeof cost === 'number')) return undefined;
  const sum = money(costs.reduce<number>((total, cost) => total + (cost ?? 0), 0));
  return costs.includes(null) ? `at least ${sum}` : sum;
}

const NEVER = LAST_DAY + 1;
const dayOrNever = (date: string | null): number => (date === null ? NEVER : (fromIso(date) as number));

/**
 * By the first day on which something goes wrong that can still be changed: what has already expired does not count.
 * On the same day, the longer gap comes first, then the more at risk. Items that were left out come last.
 */
export function byUrgency<Entry extends PlanEntry>(items: readonly Entry[]): Entry[] {
  const ranked = items.map((item) =>
    isPlanned(item)
      ? {
          item,
          day: Math.min(dayOrNever(item.firstAtRisk), dayOrNever(item.runsOut)),
          gap: item.gapDays,
          risk: item.atRisk,
        }
      : { item, day: NEVER + 1, gap: 0, risk: 0 },
  );
  return ranked.sort((a, b) => a.day - b.day || b.gap - a.gap || b.risk - a.risk).map(({ item }) => item);
}
