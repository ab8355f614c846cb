import type { Shape } from '../../contest/contest.js';
import { clamp, type Draw, list } from '../../contest/judging/draw.js';
import { contestLimits } from './limits.js';
import type { Milk } from './types.js';

const LATEST = contestLimits.expiry;

/** A shape whose lists have lengths n and m. */
function shape(name: string, description: string, make: (draw: Draw, n: number, m: number) => Milk): Shape<Milk> {
  const { cartons } = contestLimits;
  return { name, description, make: (draw) => make(draw, draw.count(cartons), draw.count(cartons)) };
}

/** Mostly low, because a high rate leaves few days to get wrong. */
const rate = (draw: Draw, cartons: number): number => draw.spread(1, draw.oneIn(2) ? Math.min(3, cartons) : cartons);

/** Expiries that fill every day from day 0, with no room to spare. */
const full = (count: number, perDay: number): Uint32Array => list(count, (i) => Math.floor(i / perDay));

/** The fridge and `fitting` shop cartons fill the days exactly; the shop's others expire within those days. */
function noSlack(draw: Draw, n: number, m: number, perDay: number, fitting: number): Milk {
  const days = draw.shuffle(full(n + fitting, perDay));
  const shop = list(m, (i) => (i < fitting ? days[n + i] : draw.pick(days)));
  return { perDay, fridge: days.slice(0, n), shop: draw.shuffle(shop) };
}

export const shapes: readonly Shape<Milk>[] = [
  shape('wrong-greedy', 'random expiries, close enough that only some cartons fit', (draw, n, m) => {
    const perDay = rate(draw, n + m);
    const lastDay = Math.ceil(draw.int(n, n + m) / perDay);
    const fridge = full(n, perDay).map((soonest) => draw.int(Math.max(0, soonest - (n < 9 ? 1 : 0)), lastDay));
    return { perDay, fridge: draw.shuffle(fridge), shop: list(m, () => draw.int(0, lastDay)) };
  }),
  shape('off-by-one-day', 'every day is exactly full', (draw, n, m) =>
    noSlack(draw, n, m, rate(draw, n + m), draw.int(0, m)),
  ),
  shape('search-ends', 'the answer is 0, 1 or all but one of the shop', (draw, n, m) =>
    noSlack(draw, n, m, draw.pick([1, rate(draw, n + m)]), draw.pick([0, 1, m - 1, m - 1])),
  ),
  shape('array-too-short', 'one a day, every carton bought, each on its last day', (draw, n, m) =>
    noSlack(draw, n, m, 1, m),
  ),
  shape('overflow-missed', 'the fridge is one carton too full, on a single day', (draw, n, m) => {
    const perDay = Math.min(rate(draw, n), Math.max(1, n - 1));
    const fridge = full(n, perDay);
    const lastDay = fridge[n - 1];
    if (lastDay > 0) fridge[perDay * draw.pick([1, draw.int(1, lastDay), lastDay])]--;
    return { perDay, fridge: draw.shuffle(fridge), shop: list(m, draw.values(0, LATEST)) };
  }),
  shape('last-carton-ignored', 'one a day, and the fridge overflows only on its last day', (draw, n, m) => {
    const fridge = list(n, (i) => clamp(i, 0, n - 2));
    return { perDay: 1, fridge: draw.shuffle(fridge), shop: list(m, () => draw.int(0, LATEST)) };
  }),
  shape('crowded-date', 'many cartons share a few dates', (draw, n, m) => {
    const { perDay, fridge, shop } = noSlack(draw, n, m, rate(draw, n + m), draw.int(0, m));
    const period = Math.ceil((n + m) / perDay / draw.int(1, 4));
    const rounded = (expiry: number): number => expiry - (expiry % period) + period - 1;
    return { perDay, fridge: fridge.map(rounded), shop: shop.map(rounded) };
  }),
  shape('shop-takes-fridge-days', 'the shop expires first, but the fridge needs those days', (draw, n, m) => {
    const perDay = rate(draw, n);
    const lastDay = Math.floor((n - 1 + draw.spread(0, m)) / perDay);
    return { perDay, fridge: list(n, () => lastDay), shop: list(m, () => draw.int(0, lastDay)) };
  }),
  shape('rate-at-limit', 'k is close to n + m, and all expires at once', (draw, n, m) => {
    const perDay = clamp(draw.pick([n + m, n + m, n + m - 1, n, m, n + 1]), 1, n + m);
    const soon = draw.int(0, 1);
    return { perDay, fridge: list(n, () => draw.int(0, soon)), shop: list(m, () => draw.int(0, soon)) };
  }),
  shape('int-overflow', 'k times the expiry passes 31 and 32 bits', (draw, n, m) => {
    const perDay = draw.pick([n + m, n + m, 1 << (31 - Math.clz32(n + m))]);
    const wrapping = (): number => Math.floor((draw.int(1, 2) * 0x80000000) / perDay) + draw.int(-1, 1);
    const expiry = (): number => (draw.oneIn(2) ? LATEST : Math.min(LATEST, wrapping()));
    return { perDay, fridge: list(n, expiry), shop: list(m, expiry) };
  }),
  shape('small-type', 'expiries at the limit and at the ends of small types, among early ones', (draw, n, m) => {
    const { perDay, fridge, shop } = noSlack(draw, n, m, rate(draw, n + m), draw.int(0, m));
    const expiry = (soon: number): number => (draw.oneIn(2) ? soon : Math.max(soon, draw.edge(0, LATEST)));
    return { perDay, fridge: fridge.map(expiry), shop: shop.map(expiry) };
  }),
  shape('bits-lost', 'late expiries that look early once their highest bit is lost', (draw, n, m) => {
    const { perDay, fridge, shop } = noSlack(draw, n, m, rate(draw, n + m), draw.int(0, m));
    const bit = draw.highBit(LATEST);
    const expiry = (soon: number): number => Math.min(LATEST, soon + draw.int(0, 1) * bit);
    return { perDay, fridge: fridge.map(expiry), shop: shop.map(expiry) };
  }),
  shape('wrong-comparison', 'expiries of any length, with ties and neighbours', (draw, n, m) => {
    const perDay = rate(draw, n + m);
    const [ours, theirs] = [draw.values(0, LATEST), draw.values(0, LATEST)];
    const fridge = full(n, perDay).map((soonest) => Math.max(soonest, ours()));
    return { perDay, fridge: draw.shuffle(fridge), shop: list(m, draw.pick([ours, theirs])) };
  }),
  shape('slow-on-order', 'sorted lists, with late dates that tempt a walk back through the days', (draw, n, m) => {
    const lastDay = draw.pick([n + m, LATEST]);
    const step = draw.int(0, 1);
    return { perDay: 1, fridge: list(n, (i) => lastDay - step * i), shop: list(m, (i) => lastDay - step * (m - i)) };
  }),
];
