import Fraction from 'fraction.js';
import { LAST_DAY, toIso } from '../../base/calendar.js';
import { roundDown, Scale, total } from '../model/amounts.js';
import { type Demand, steadyDemand } from '../model/demand.js';
import type { ItemFacts, Lot } from '../model/lot.js';
import type { Holding, Timeline, Usage } from '../model/outcome.js';
import type { OfferLimit, PlannedItem } from '../model/plan.js';
import type { Terms } from '../model/terms.js';
import { blockingDeadline, type Choice, chooseOffer, type Line } from './offer.js';
import { type Deadline, deadlines } from './room.js';
import { firstUnmet, type Span, type Supply, simulate, unmetBetween, usedFrom } from './simulate.js';

/** An item's own stock, followed through time. */
interface Projection {
  readonly terms: Terms;
  readonly scale: Scale;
  readonly demand: Demand;
  readonly own: readonly Supply[];
  readonly spans: readonly Span[];
}

type Figures = Omit<PlannedItem, 'item' | 'name'>;

const ONE = new Fraction(1);
const dateOrNull = (day: number): string | null => (day <= LAST_DAY ? toIso(day) : null);

/** The day from today before which a lot must be used. */
const usableUntil = (expiry: number, { today, margin }: Terms): number => expiry - margin - today + 1;

const expiryOf = ({ source, expiry }: Lot): string | null =>
  Number.isFinite(expiry) ? (source.expiry as string) : null;

function shortfall({ terms, demand }: Projection, spans: readonly Span[]): bigint | undefined {
  if (terms.cover === undefined) return undefined;
  return unmetBetween(spans, demand.usedBefore(terms.arrives - terms.today), demand.usedBefore(terms.cover));
}

function project({ lots, offer, dailyUse }: ItemFacts, terms: Terms): Projection {
  const offered = (offer ?? []).flatMap(({ quantity, pack }) => [quantity, pack ?? ONE]);
  const scale = new Scale([dailyUse, ...lots.map(({ quantity }) => quantity), ...offered]);
  const demand = steadyDemand(scale.grains(dailyUse));
  const own = lots.map(({ quantity, expiry, arrives }) => ({
    amount: scale.grains(quantity),
    from: Math.max(0, (arrives ?? terms.today) - terms.today),
    until: usableUntil(expiry, terms),
  }));
  return { terms, scale, demand, own, spans: simulate(own, demand) };
}

const wasteOf = (own: readonly Supply[], used: readonly bigint[]): bigint[] =>
  own.map(({ amount, until }, i) => (Number.isFinite(until) ? amount - used[i] : 0n));

export function planItem(facts: ItemFacts, terms: Terms): Figures {
  const { lots, offer, dailyUse } = facts;
  const projection = project(facts, terms);
  const { scale, demand, own, spans } = projection;
  const used = usedFrom(spans, own.length, 0n);
  const waste = wasteOf(own, used);
  const held = total(own.map(({ amount }) => amount));
  const onOrder = total(own.map(({ amount, from }) => (from > 0 ? amount : 0n)));
  const short = shortfall(projection, spans);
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
    runsOut: dateOrNull(terms.today + demand.dayOf(firstUnmet(spans))),
    ...(short !== undefined && { short: scale.units(short) }),
    ...(offer && planOffer(projection, offer, short)),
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

/** Nothing for a line that may be split freely. */
const packOf = ({ quantity, pack }: Lot): Fraction | undefined => pack ?? (quantity.d === 1n ? ONE : undefined);

interface Purchase extends Choice {
  readonly lines: readonly Line[];
  readonly declined: readonly boolean[];
  readonly limits: readonly Deadline[];
  /** The accepted part of each line. */
  readonly supplies: readonly Supply[];
}

function purchase(projection: Projection, offer: readonly Lot[], short: bigint | undefined): Purchase {
  const { terms, scale, demand, own, spans } = projection;
  const delivery = terms.arrives - terms.today;
  const declined = offer.map(({ expiry }) => expiry < terms.arrives + terms.minLife);
  const lines = offer.map((line, i): Line => {
    const size = packOf(line);
    const pack = size ? scale.grains(size) : 1n;
    const available = declined[i] || demand.isZero ? 0n : roundDown(scale.grains(line.quantity), pack);
    return { available, pack, until: usableUntil(line.expiry, terms), price: line.price ?? Number.POSITIVE_INFINITY };
  });
  const untils = lines.map(({ until }) => until);
  const limits = lines.length > 0 ? deadlines(own, spans, demand, delivery, untils) : [];
  const choice = chooseOffer(lines, limits, short);
  const supplies = untils.map((until, i) => ({ amount: choice.accepted[i], from: delivery, until }));
  return { ...choice, lines, declined, limits, supplies };
}

function planOffer(projection: Projection, offer: readonly Lot[], short: bigint | undefined): Partial<Figures> {
  const { terms, scale, demand, own } = projection;
  const { accepted, bound, lines, declined, limits, supplies } = purchase(projection, offer, short);
  const amounts = offer.map(({ quantity }) => scale.grains(quantity));
  const [offered, accept] = [total(amounts), total(accepted)];

  const findLimit = (): { limit: OfferLimit | null; until?: number } => {
    if (accept === offered) return { limit: null };
    if (demand.isZero) return { limit: 'no-use' };
    if (short !== undefined && accept >= short) return { limit: 'cover', until: terms.cover };
    return blockingDeadline(lines, accepted, limits) ?? { limit: declined.includes(true) ? 'min-life' : 'whole-packs' };
  };
  const { limit, until } = findLimit();
  return {
    ...(short !== undefined && {
      shortAfterOffer: scale.units(
        accept > 0n ? (shortfall(projection, simulate([...own, ...supplies], demand)) ?? 0n) : short,
      ),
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
      pack: packOf(line)?.valueOf() ?? null,
      accept: scale.units(accepted[i]),
      cost: scale.cost([accepted[i]], [line.source.price]),
      declined: declined[i],
    })),
  };
}

/** The same simulation as the plan's, from the same exact facts. Few items are drawn, so it is not kept for all. */
export function timelineOf(facts: ItemFacts, terms: Terms): Timeline {
  const { lots, offer = [] } = facts;
  const projection = project(facts, terms);
  const { scale, demand, own, spans } = projection;
  const supplies = [...own, ...purchase(projection, offer, shortfall(projection, spans)).supplies];
  const waste = wasteOf(own, usedFrom(spans, own.length, 0n));

  const holdings: Holding[] = [];
  const holdingOf = supplies.map(({ amount, from, until }, i) => {
    if (amount === 0n || until <= from) return -1;
    const label = String((lots[i] ?? offer[i - lots.length]).source.lot ?? '');
    const [quantity, wasted] = [scale.units(amount), scale.units(waste[i] ?? 0n)];
    return holdings.push({ label, isOffer: i >= lots.length, quantity, waste: wasted, from, until }) - 1;
  });
  const useOn = (day: number): bigint => demand.usedBefore(day + 1) - demand.usedBefore(day);
  const timeOf = (used: bigint): number => {
    const day = Math.min(demand.dayOf(used), LAST_DAY);
    return day + Number(used - demand.usedBefore(day)) / Number(useOn(day) || 1n);
  };
  const usedBy = (time: number): number =>
    scale.roughUnits(demand.usedBefore(Math.floor(time))) + (time % 1) * scale.roughUnits(useOn(Math.floor(time)));
  const usage = ({ supply, start, end }: Span): Usage => ({
    holding: holdingOf[supply],
    from: timeOf(start),
    to: timeOf(end),
  });
  return {
    holdings,
    withoutOffer: spans.map(usage),
    withOffer: simulate(supplies, demand).map(usage),
    demandBetween: (from, to) => usedBy(to) - usedBy(from),
  };
}
