import { fromIso } from '../../base/calendar.js';
import { exact, Scale } from '../exact.js';
import { usableUntil } from '../plan-item.js';
import { simulate } from '../simulate.js';
import type { PlannedItem, StockPlan } from '../types.js';

/** A lot, or an accepted line of the offer. Times are days from today. */
export interface Holding {
  readonly label: string;
  readonly isOffer: boolean;
  readonly quantity: number;
  readonly waste: number;
  readonly from: number;
  readonly until: number;
}

/** A time in which one holding is being used. */
export interface Drawing {
  readonly holding: number;
  readonly from: number;
  readonly to: number;
}

export function holdingsOf({ lots, offer = [] }: PlannedItem, { today: date, terms }: StockPlan): Holding[] {
  const today = fromIso(date) as number;
  const until = (expiry: string | null): number =>
    usableUntil(fromIso(expiry ?? '') ?? Number.POSITIVE_INFINITY, { today, margin: terms.margin });
  const from = (arrives: string | null): number => (fromIso(arrives ?? date) as number) - today;
  return [
    ...lots.map(({ lot, quantity, waste, arrives, expiry }) => ({
      label: lot,
      isOffer: false,
      quantity,
      waste,
      from: from(arrives),
      until: until(expiry),
    })),
    ...offer.map(({ lot, accept, expiry }) => ({
      label: lot,
      isOffer: true,
      quantity: accept,
      waste: 0,
      from: from(terms.arrives),
      until: until(expiry),
    })),
  ].filter((holding) => holding.quantity > 0 && holding.until > holding.from);
}

/** The planner's own simulation, run again on a plan's figures. */
export function drawingsOf(holdings: readonly Holding[], dailyUse: number): Drawing[] {
  const amounts = [dailyUse, ...holdings.map(({ quantity }) => quantity)].map(exact);
  if (!amounts.every((amount) => amount !== undefined)) return [];
  const scale = new Scale(amounts);
  const [perDay, ...grains] = amounts.map((amount) => scale.grains(amount));
  const days = (use: bigint): number => Number(use) / Number(perDay);
  return simulate(
    holdings.map(({ from, until }, i) => ({ amount: grains[i], from, until })),
    perDay,
  ).map(({ supply, start, end }) => ({
    holding: supply,
    from: days(start),
    to: days(end),
  }));
}
