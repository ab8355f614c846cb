import type { Numbers } from '../../contest/io/field.js';
import { clamp, list, type Random } from '../../contest/judging/random.js';
import { compressed } from '../../contest/judging/shrink-passes.js';
import type { Shape, Shrinking } from '../../contest/problem.js';
import { contestLimits, type Envelopes } from './input.js';

export type Columns = readonly [opens: Uint32Array, closes: Uint32Array, busyUntil: Uint32Array, coins: Uint32Array];

/** An instance from numbers that need not be in order yet: they are moved until 1 ≤ s ≤ t ≤ d ≤ n and 1 ≤ w. */
export function repaired(moments: number, budget: number, columns: Columns): Envelopes {
  const n = Math.max(1, moments);
  const busyUntil = columns[2].map((d) => clamp(d, 1, n));
  const closes = columns[1].map((t, i) => clamp(t, 1, busyUntil[i]));
  const opens = columns[0].map((s, i) => clamp(s, 1, closes[i]));
  return { moments: n, budget, opens, closes, busyUntil, coins: columns[3].map((w) => w || 1) };
}

const { moments: LONGEST, budget: LARGEST_BUDGET, envelopes: MOST, coins: RICHEST } = contestLimits;

type Envelope = readonly [opens: number, closes: number, busyUntil: number, coins: number];

interface Sketch {
  readonly moments: number;
  readonly budget: number;
  envelope(index: number): Envelope;
}

/** A shape of k envelopes, in any order. Now and then it is moved to the far end of a longer timeline. */
function shape(name: string, description: string, sketch: (random: Random, k: number) => Sketch): Shape<Envelopes> {
  const make = (random: Random): Envelopes => {
    const k = random.count(MOST);
    const { moments: wanted, budget, envelope } = sketch(random, k);
    const moments = Math.min(LONGEST, wanted);
    const end = random.isMax
      ? LONGEST
      : random.oneIn(6)
        ? random.pick([LONGEST, random.edge(moments, LONGEST)])
        : moments;
    const rows = Array.from({ length: k }, (_, i) => envelope(i));
    const order = random.shuffle(list(k, (i) => i));
    const column = (at: number, shift: number): Uint32Array => order.map((i) => Math.max(1, rows[i][at]) + shift);
    const shift = end - moments;
    const columns: Columns = [column(0, shift), column(1, shift), column(2, shift), column(3, 0)];
    return repaired(end, random.isMax ? LARGEST_BUDGET : Math.min(LARGEST_BUDGET, budget), columns);
  };
  return { name, description, make };
}

/** A budget that seldom covers the whole timeline. */
const someBudget = (random: Random, k: number): number => random.spread(0, Math.min(LARGEST_BUDGET, k));

/** Envelopes anywhere in the timeline, open and busy for up to these lengths. */
function scattered(
  random: Random,
  k: number,
  moments: number,
  open: number,
  busy: number,
  coins: () => number,
): Sketch {
  const envelope = (): Envelope => {
    const opens = random.int(1, Math.min(LONGEST, moments));
    const closes = opens + random.int(0, open);
    return [opens, closes, closes + random.int(0, busy), coins()];
  };
  return { moments, budget: someBudget(random, k), envelope };
}

export const shapes: readonly Shape<Envelopes>[] = [
  shape('wrong-greedy', 'short envelopes close together, so that each choice changes the next', (random, k) =>
    scattered(random, k, random.int(k, 2 * k), 2, 3, () => random.spread(1, RICHEST)),
  ),
  shape('wrong-tie-break', 'few amounts, so that d decides', (random, k) => {
    const least = random.pick([1, RICHEST - 1, random.spread(1, RICHEST - 1)]);
    return scattered(random, k, random.int(Math.ceil(k / 2), k + 2), 2, 3, () => least + (random.oneIn(3) ? 1 : 0));
  }),
  shape('duplicates-merged', 'envelopes with the same w and d, open at different times', (random, k) => {
    const period = random.int(2, 6);
    const coins = random.values(1, RICHEST);
    const amounts = list(Math.ceil(k / 4), coins);
    const envelope = (): Envelope => {
      const group = random.int(0, amounts.length - 1);
      const opens = random.int(1, period);
      return [group * period + opens, group * period + random.int(opens, period), (group + 1) * period, amounts[group]];
    };
    return { moments: amounts.length * period, budget: random.int(0, period * amounts.length), envelope };
  }),
  shape('off-by-one-moment', 'each envelope opens as the last one ends, or a moment to either side', (random, k) => {
    const coins = random.values(1, RICHEST);
    const envelope = (i: number): Envelope => {
      const opens = 2 * i + 1 + random.int(-1, 1);
      return [opens, opens + random.int(0, 1), 2 * i + 2 + random.int(0, 1), coins()];
    };
    return { moments: 2 * k + random.int(0, 1), budget: someBudget(random, k), envelope };
  }),
  shape('off-by-one-budget', 'blocking takes the whole budget, or one more', (random, k) => {
    const budget = random.isMax || random.oneIn(2) ? LARGEST_BUDGET : random.edge(1, LARGEST_BUDGET);
    const slots = Math.min(k, random.spread(1, 400));
    const coins = random.values(1, RICHEST);
    const envelope = (i: number): Envelope => {
      const opens = (i % slots) * (budget + 2) + 1;
      const closes = opens + budget - 1 + (i % slots === 0 ? 0 : random.int(0, 1));
      return [opens, closes, closes + random.int(0, 1), coins()];
    };
    return { moments: slots * (budget + 2), budget: budget - (random.oneIn(4) ? 1 : 0), envelope };
  }),
  shape('budget-left-over', 'more budget than is of any use', (random, k) => ({
    ...scattered(random, k, random.int(1, Math.min(k + 3, 250)), 3, 3, random.values(1, RICHEST)),
    budget: random.pick([LARGEST_BUDGET, random.int(k >> 1, 2 * k + 3)]),
  })),
  shape('stale-envelope', 'many rich envelopes close at once, over poorer ones that stay', (random, k) => {
    const moments = k + 4;
    const closing = Math.min(random.int(1, 3), k);
    const envelope = (i: number): Envelope => {
      if (i % 3 < 2)
        return [random.int(1, closing), closing, closing + random.int(0, 2), random.int(RICHEST / 2, RICHEST)];
      const closes = random.int(closing + 1, Math.min(moments, LONGEST));
      return [random.int(1, closes), closes, closes, random.spread(1, RICHEST / 2)];
    };
    return { moments, budget: random.int(0, closing + 1), envelope };
  }),
  shape('inexact-comparison', 'large amounts a coin apart, which a float or a packed key confuses', (random, k) => {
    const least = random.pick([RICHEST - 2, 1 << 24, random.edge(1, RICHEST - 2)]);
    const moments = random.pick([k + 2, LONGEST]);
    const envelope = (): Envelope => {
      const opens = random.int(1, Math.min(k, moments));
      return [
        opens,
        opens + random.int(0, 1),
        random.oneIn(k + 1) ? moments : opens + random.int(0, 2),
        least + random.int(0, 2),
      ];
    };
    return { moments, budget: someBudget(random, k), envelope };
  }),
  shape('small-infinity', 'the largest total for its length: one full envelope a moment', (random, k) => {
    const short = random.int(0, 1);
    const envelope = (i: number): Envelope => [i + 1, i + 1, i + 1, RICHEST - (short && random.int(0, 1))];
    return { moments: k, budget: k >= MOST ? 0 : random.int(0, 1), envelope };
  }),
  shape('array-too-short', 'the first and last moments of the longest timeline matter', (random, k) => {
    const nearEnd = (): number => random.pick([1, LONGEST, LONGEST, random.edge(1, LONGEST), random.int(1, LONGEST)]);
    const coins = random.values(1, RICHEST);
    const envelope = (i: number): Envelope => {
      const opens = i === 0 ? LONGEST : nearEnd();
      const closes = opens + random.int(0, 1);
      return [opens, closes, random.oneIn(k + 1) ? LONGEST : closes, coins()];
    };
    return { moments: LONGEST, budget: random.pick([0, 0, 1, LARGEST_BUDGET]), envelope };
  }),
  shape('slow-on-long-spans', 'every envelope is open for nearly the whole timeline', (random, k) => {
    const moments = random.pick([LONGEST, LONGEST, Math.min(LONGEST, k + 2)]);
    const reach = Math.min(k, Math.floor(moments / 20) + 1);
    const envelope = (): Envelope => {
      const closes = moments - random.int(0, reach);
      return [random.int(1, reach), closes, random.int(closes, moments), random.int(1, RICHEST)];
    };
    return { moments, budget: random.pick([LARGEST_BUDGET, someBudget(random, k)]), envelope };
  }),
  shape('slow-on-many-open', 'poor envelopes pile up while a rich one is taken every moment', (random, k) => {
    const moments = k + 1;
    const envelope = (i: number): Envelope =>
      i % 2 ? [1, moments, moments, random.int(1, 1000)] : [i + 1, i + 2, i + 2, random.int(1001, RICHEST)];
    return { moments, budget: someBudget(random, k), envelope };
  }),
  shape('special-case', 'spans and amounts of any size', (random, k) => {
    const moments = random.spread(1, Math.min(LONGEST, 60 * k));
    const sketch = scattered(
      random,
      k,
      moments,
      random.spread(0, moments),
      random.spread(0, moments),
      random.values(1, RICHEST),
    );
    return { ...sketch, budget: random.spread(0, LARGEST_BUDGET) };
  }),
];

export const knownMistakes: Readonly<Record<string, string>> = {
  'tie-by-smaller-d': '3 0 3  1 1 1 5  1 1 3 5  2 2 2 7',
  'equal-pairs-removed': '3 1 2  1 1 3 5  1 3 3 5',
  'budget-must-be-spent': '1 200 1  1 1 1 5',
  'free-again-at-d': '2 0 2  1 1 2 5  2 2 2 7',
  'richest-blocked-first': '3 1 3  1 1 1 4  2 2 3 5  3 3 3 9',
};

function* simpler(instance: Envelopes): Iterable<Envelopes> {
  const { moments, budget, opens, closes, busyUntil, coins } = instance;
  const retimed = (newBudget: number, moment: (old: number) => number): Envelopes => {
    const column = (old: Numbers): Uint32Array => Uint32Array.from(old, (each) => moment(each));
    return repaired(moment(moments), newBudget, [
      column(opens),
      column(closes),
      column(busyUntil),
      new Uint32Array(coins),
    ]);
  };
  const times = Uint32Array.from([...opens, ...closes, ...busyUntil, moments]);
  for (const widest of [1, 2, budget + 2]) yield retimed(budget, compressed(times, widest));
  yield retimed(budget >> 1, (moment) => Math.ceil(moment / 2));
  // One moment is cut out, with or without a disturbance that was spent on it.
  for (const cut of Array.from(new Set(times.sort())).slice(0, 32)) {
    for (const left of [budget, Math.max(0, budget - 1)]) {
      yield retimed(left, (moment) => (moment >= cut ? Math.max(1, moment - 1) : moment));
    }
  }
  yield { ...instance, coins: coins.map(compressed(coins, 1)) };
}

export const shrinking: Shrinking<Envelopes> = {
  split: ({ moments, budget, opens, closes, busyUntil, coins }) => ({
    scalars: [moments, budget],
    tables: [[opens, closes, busyUntil, coins].map((column) => new Uint32Array(column))],
  }),
  join: ({ scalars: [moments, budget], tables: [[s, t, d, w]] }) => repaired(moments, budget, [s, t, d, w]),
  simpler,
};
