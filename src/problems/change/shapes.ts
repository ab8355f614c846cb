import type { Shape } from '../../contest/contest.js';
import { clamp, type Draw, list } from '../../contest/judging/draw.js';
import { contestLimits, CONTEST_NOTE as NOTE } from './limits.js';
import type { Change } from './types.js';

const { days: MOST_DAYS, coins: MOST_COINS, bill: LARGEST_BILL, weight: HEAVIEST } = contestLimits;

/** What decides an answer: each bill's remainder below a note, each weight, and the coins at the start. */
interface Sketch {
  readonly rests: Uint32Array;
  readonly weights: Uint32Array;
  readonly coins: number;
}

/** A shape of n days. Its bills get their whole notes here. */
function shape(name: string, description: string, sketch: (draw: Draw, n: number) => Sketch): Shape<Change> {
  const make = (draw: Draw): Change => {
    const { rests, weights, coins } = sketch(draw, draw.count(MOST_DAYS));
    const someBill = draw.values(0, LARGEST_BILL);
    const bills = rests.map((rest) => {
      const bill = Math.floor(someBill() / NOTE) * NOTE + rest;
      return bill > LARGEST_BILL ? bill - NOTE : bill || NOTE;
    });
    return { coins: clamp(coins, 0, MOST_COINS), bills, weights, note: NOTE };
  };
  return { name, description, make };
}

const sum = (values: Uint32Array): number => values.reduce((total, value) => total + value, 0);
const anyRests = (draw: Draw, n: number): Uint32Array => list(n, () => draw.int(0, NOTE - 1));
const anyWeights = (draw: Draw, n: number): Uint32Array => list(n, draw.values(1, HEAVIEST));

/** Coins for the first days, give or take one. */
function justEnough(draw: Draw, rests: Uint32Array): number {
  return sum(rests.subarray(0, draw.spread(0, rests.length))) + draw.int(-1, 1);
}

/** Days of these remainders, with any weights. */
function around(draw: Draw, rests: Uint32Array): Sketch {
  return { rests, weights: anyWeights(draw, rests.length), coins: justEnough(draw, rests) };
}

export const shapes: readonly Shape<Change>[] = [
  shape('wrong-greedy', 'random bills and weights, and few coins', (draw, n) => ({
    rests: anyRests(draw, n),
    weights: list(n, () => draw.spread(1, HEAVIEST)),
    coins: draw.spread(0, 10 * n + NOTE),
  })),
  shape('off-by-one-coin', 'the purse is often exactly empty, or one coin short', (draw, n) => {
    const coins = draw.spread(0, 2 * NOTE);
    let held = coins;
    const rests = list(n, () => {
      const rest = draw.oneIn(3) ? draw.int(1, NOTE - 1) : clamp(held + draw.pick([0, 0, 1, -1]), 1, NOTE - 1);
      held += held < rest ? NOTE - rest : -rest;
      return rest;
    });
    return { rests, weights: anyWeights(draw, n), coins };
  }),
  shape('round-bill', 'cheap days whose bill is whole notes, which give no coins', (draw, n) => {
    const rests = list(n, () => (draw.oneIn(2) ? 0 : draw.int(1, NOTE - 1)));
    const weights = rests.map((rest) => (rest === 0 ? draw.int(1, 2) : draw.spread(1, HEAVIEST)));
    return { rests, weights, coins: justEnough(draw, rests) };
  }),
  shape('ties', 'a few remainders and weights, repeated', (draw, n) => {
    const pool = draw.pick([[50], [25, 50, 75], [1, 99], [draw.int(1, 99), draw.int(1, 99)]]);
    const weight = draw.spread(1, HEAVIEST / 2);
    const rests = list(n, () => draw.pick(pool));
    return { rests, weights: list(n, () => weight * draw.int(1, 2)), coins: justEnough(draw, rests) };
  }),
  shape('inexact-comparison', 'costs that differ by very little, from unlike days', (draw, n) => {
    const fewest = draw.int(1, 90);
    const cost = fewest * draw.pick([HEAVIEST, draw.spread(1, HEAVIEST)]);
    const rests = list(n, () => NOTE - draw.int(fewest, NOTE - 1));
    const weights = rests.map((rest) => clamp(Math.round(cost / (NOTE - rest)) + draw.int(-1, 1), 1, HEAVIEST));
    return { rests, weights, coins: justEnough(draw, rests) };
  }),
  shape('short-memory', 'the cheapest days are long past when coins run out', (draw, n) => {
    const rest = draw.spread(1, 50);
    const rests = list(n, () => rest);
    const cheap = draw.spread(1, n);
    const weights = list(n, (day) => (day < cheap ? day + 1 : HEAVIEST - n + day + 1));
    return { rests, weights, coins: rest * (n - draw.spread(1, n)) };
  }),
  shape('looks-ahead', 'days get cheaper, but coins are needed now', (draw, n) => ({
    rests: anyRests(draw, n),
    weights: anyWeights(draw, n).sort().reverse(),
    coins: draw.spread(0, NOTE),
  })),
  shape('small-type', 'remainders, weights and coins at their limits and at the ends of small types', (draw, n) => ({
    rests: list(n, () => draw.pick([0, 1, 1, 2, 50, 98, 99, 99])),
    weights: list(n, () => draw.edge(1, HEAVIEST)),
    coins: draw.pick([0, 1, 98, 99, 100, draw.edge(0, MOST_COINS)]),
  })),
  shape('small-infinity', 'even the cheapest day costs all that a day can', (draw, n) => ({
    rests: list(n, () => draw.pick([1, 1, 1, 2])),
    weights: list(n, () => HEAVIEST - draw.pick([0, 0, 0, 1])),
    coins: draw.int(0, 1),
  })),
  shape('int-overflow', 'the largest total for its length', (draw, n) => ({
    rests: list(n, () => 50 + draw.int(-1, 1)),
    weights: list(n, () => HEAVIEST - draw.int(0, 1)),
    coins: 0,
  })),
  shape('rich-start', 'coins for every day, or for all but the last', (draw, n) => {
    const rests = list(n, draw.values(0, NOTE - 1));
    const coins = draw.pick([sum(rests), sum(rests) - 1, MOST_COINS, draw.edge(0, MOST_COINS)]);
    return { rests, weights: anyWeights(draw, n), coins };
  }),
  shape('array-too-short', 'nearly every day breaks a note, and the last is the cheapest', (draw, n) => ({
    rests: list(n, () => NOTE - 1),
    weights: list(n, (day) => (day === n - 1 ? 1 : draw.int(2, HEAVIEST))),
    coins: draw.pick([0, (NOTE - 1) * n - 1]),
  })),
  shape('slow-search', 'many breaks, each with many earlier days to choose from', (draw, n) => ({
    rests: list(n, () => draw.int(45, 55)),
    weights: list(n, draw.pick([(day: number) => day + 1, () => draw.int(1, HEAVIEST)])),
    coins: 25 * n,
  })),
  shape('special-case', 'remainders and weights in any style', (draw, n) =>
    around(draw, list(n, draw.values(0, NOTE - 1))),
  ),
];
