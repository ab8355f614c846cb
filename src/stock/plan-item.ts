import Fraction from 'fraction.js';
import { LAST_DAY, toIso } from '../base/calendar.js';
import { roundDown, Scale, total } from './exact.js';
import type { Lot } from './lots.js';
import { blockingDeadline, chooseOffer, type Line } from './offer.js';
import { deadlines } from './room.js';
import { firstUnmet, type Span, type Supply, simulate, unmetBetween, usedFrom } from './simulate.js';
import type { Terms } from './terms.js';
import type { OfferLimit, PlannedItem } from './types.js';

/** One item's checked figures. `offer` is absent if there is no offer for any item. */
export interface ItemFacts {
  readonly lots: readonly Lot[];
  readonly offer?: readonly Lot[];
  readonly dailyUse: Fraction;
}

/** An item's own stock, followed through time. */
interface Course {
  readonly terms: Terms;
  readonly scale: Scale;
  readonly perDay: bigint;
  readonly own: readonly Supply[];
  readonly spans: readonly Span[];
}

type Figures = Omit<PlannedItem, 'item' | 'name'>;

const ONE = new Fraction(1);
const dateOrNull = (day: number): string | null => (day <= LAST_DAY ? toIso(day) : null);

/** The day from today before which a lot must be used. */
export function usableUntil(expiry: number, { today, margin }: Pick<Terms, 'today' | 'margin'>): number {
  return expiry - margin - today + 1;
}

const expiryOf = ({ source, expiry }: Lot): string | null =>
  Number.isFinite(expiry) ? (source.expiry as string) : null;

function shortfall({ terms, perDay }: Course, spans: readonly Span[]): bigint | undefined {
  if (terms.cover === undefined) return undefined;
  return unmetBetween(spans, BigInt(terms.arrives - terms.today) * perDay, BigInt(terms.cover) * perDay);
}

export function planItem({ lots, offer, dailyUse }: ItemFacts, terms: Terms): Figures {
  const offered = (offer ?? []).flatMap(({ quantity, pack }) => [quantity, pack ?? ONE]);
  const scale = new Scale([dailyUse, ...lots.map(({ quantity }) => quantity), ...offered]);
  const perDay = scale.grains(dailyUse);
  const own = lots.map(({ quantity, expiry, arrives }) => ({
    amount: scale.grains(quantity),
    from: Math.max(0, (arrives ?? terms.today) - terms.today),
    until: usableUntil(expiry, terms),
  }));
  const course = { terms, scale, perDay, own, spans: simulate(own, perDay) };
  const used = usedFrom(course.spans, own.length, 0n);
  const waste = own.map(({ amount, until }, i) => (Number.isFinite(until) ? amount - used[i] : 0n));
  const held = total(own.map(({ amount }) => amount));
  const onOrder = total(own.map(({ amount, from }) => (from > 0 ? amount : 0n)));
  const short = shortfall(course, course.spans);
  return {
    dailyUse: dailyUse.valueOf(),
    held: scale.units(held),
    onHand: scale.units(held - onOrder),
    onOrder: scale.units(onOrder),
    waste: scale.units(total(waste)),
    firstWaste: dateOrNull(
      lots.reduce(
        (first, { expiry }, i) => (waste[i] > 0n ? Math.min(first, expiry) : first),
        Number.POSITIVE_INFINITY,
      ),
    ),
    wasteCost: scale.cost(
      waste,
      lots.map(({ source }) => source.price),
    ),
    runsOut: perDay > 0n ? dateOrNull(terms.today + Number(firstUnmet(course.spans) / perDay)) : null,
    ...(short !== undefined && { short: scale.units(short) }),
    ...(offer && planOffer(course, offer, short)),
    lots: lots.map((lot, i) => ({
      row: lot.source.row,
      lot: String(lot.source.lot ?? ''),
      quantity: scale.units(own[i].amount),
      expiry: expiryOf(lot),
      price: lot.price ?? null,
      arrives: own[i].from > 0 ? (lot.source.arrives as string) : null,
      used: scale.units(used[i]),
      waste: scale.units(waste[i]),
    })),
  };
}

function planOffer(course: Course, offer: readonly Lot[], short: bigint | undefined): Partial<Figures> {
  const { terms, scale, perDay, own, spans } = course;
  const delivery = terms.arrives - terms.today;
  const amounts = offer.map(({ quantity }) => scale.grains(quantity));
  const packs = offer.map(({ quantity, pack }) => pack ?? (quantity.d === 1n ? ONE : undefined));
  const declined = offer.map(({ expiry }) => expiry < terms.arrives + terms.minLife);
  const lines = offer.map(({ expiry, price }, i): Line => {
    const pack = packs[i] ? scale.grains(packs[i]) : 1n;
    const available = declined[i] || perDay === 0n ? 0n : roundDown(amounts[i], pack);
    const until = usableUntil(expiry, terms);
    return { available, pack, until, price: price ?? Number.POSITIVE_INFINITY };
  });
  const limits =
    lines.length > 0
      ? deadlines(
          own,
          spans,
          perDay,
          delivery,
          lines.map(({ until }) => until),
        )
      : [];
  const { accepted, bound } = chooseOffer(lines, limits, short);
  const [offered, accept] = [total(amounts), total(accepted)];

  const findLimit = (): { limit: OfferLimit | null; until?: number } => {
    if (accept === offered) return { limit: null };
    if (perDay === 0n) return { limit: 'no-use' };
    if (short !== undefined && accept >= short) return { limit: 'cover', until: terms.cover };
    return blockingDeadline(lines, accepted, limits) ?? { limit: declined.includes(true) ? 'min-life' : 'whole-packs' };
  };
  const { limit, until } = findLimit();
  const withOffer = (): Span[] =>
    simulate([...own, ...lines.map((line, i) => ({ amount: accepted[i], from: delivery, until: line.until }))], perDay);
  return {
    ...(short !== undefined && {
      shortAfterOffer: scale.units(accept > 0n ? (shortfall(course, withOffer()) ?? 0n) : short),
    }),
    offered: scale.units(offered),
    accept: scale.units(accept),
    cost: scale.cost(
      accepted,
      offer.map(({ source }) => source.price),
    ),
    limit,
    limitDate: until === undefined ? null : dateOrNull(terms.today + until - 1),
    ...(bound !== undefined && { acceptBound: scale.units(bound) }),
    offer: offer.map((line, i) => ({
      row: line.source.row,
      lot: String(line.source.lot ?? ''),
      quantity: scale.units(amounts[i]),
      expiry: expiryOf(line),
      price: line.price ?? null,
      pack: packs[i]?.valueOf() ?? null,
      accept: scale.units(accepted[i]),
      cost: scale.cost([accepted[i]], [line.source.price]),
      declined: declined[i],
    })),
  };
}
