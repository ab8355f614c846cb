import type { Shape } from '../../contest/contest.js';
import { type Draw, list } from '../../contest/judging/draw.js';
import { contestLimits } from './limits.js';
import { type Columns, mended } from './mend.js';
import type { Envelopes } from './types.js';

const { moments: LONGEST, budget: LARGEST_BUDGET, envelopes: MOST, coins: RICHEST } = contestLimits;

type Envelope = readonly [opens: number, closes: number, busyUntil: number, coins: number];

interface Sketch {
  readonly moments: number;
  readonly budget: number;
  envelope(index: number): Envelope;
}

/** A shape of k envelopes, in any order. Now and then it is moved to the far end of a longer timeline. */
function shape(name: string, description: string, sketch: (draw: Draw, k: number) => Sketch): Shape<Envelopes> {
  const make = (draw: Draw): Envelopes => {
    const k = draw.count(MOST);
    const { moments: wanted, budget, envelope } = sketch(draw, k);
    const moments = Math.min(LONGEST, wanted);
    const end = draw.isMax ? LONGEST : draw.oneIn(6) ? draw.pick([LONGEST, draw.edge(moments, LONGEST)]) : moments;
    const rows = Array.from({ length: k }, (_, i) => envelope(i));
    const order = draw.shuffle(list(k, (i) => i));
    const column = (at: number, shift: number): Uint32Array => order.map((i) => Math.max(1, rows[i][at]) + shift);
    const shift = end - moments;
    const columns: Columns = [column(0, shift), column(1, shift), column(2, shift), column(3, 0)];
    return mended(end, draw.isMax ? LARGEST_BUDGET : Math.min(LARGEST_BUDGET, budget), columns);
  };
  return { name, description, make };
}

/** A budget that seldom covers the whole timeline. */
const someBudget = (draw: Draw, k: number): number => draw.spread(0, Math.min(LARGEST_BUDGET, k));

/** Envelopes anywhere in the timeline, open and busy for up to these lengths. */
function scattered(draw: Draw, k: number, moments: number, open: number, busy: number, coins: () => number): Sketch {
  const envelope = (): Envelope => {
    const opens = draw.int(1, Math.min(LONGEST, moments));
    const closes = opens + draw.int(0, open);
    return [opens, closes, closes + draw.int(0, busy), coins()];
  };
  return { moments, budget: someBudget(draw, k), envelope };
}

export const shapes: readonly Shape<Envelopes>[] = [
  shape('wrong-greedy', 'short envelopes close together, so that each choice changes the next', (draw, k) =>
    scattered(draw, k, draw.int(k, 2 * k), 2, 3, () => draw.spread(1, RICHEST)),
  ),
  shape('wrong-tie-break', 'few amounts, so that d decides', (draw, k) => {
    const least = draw.pick([1, RICHEST - 1, draw.spread(1, RICHEST - 1)]);
    return scattered(draw, k, draw.int(Math.ceil(k / 2), k + 2), 2, 3, () => least + (draw.oneIn(3) ? 1 : 0));
  }),
  shape('duplicates-merged', 'envelopes with the same w and d, open at different times', (draw, k) => {
    const period = draw.int(2, 6);
    const coins = draw.values(1, RICHEST);
    const amounts = list(Math.ceil(k / 4), coins);
    const envelope = (): Envelope => {
      const group = draw.int(0, amounts.length - 1);
      const opens = draw.int(1, period);
      return [group * period + opens, group * period + draw.int(opens, period), (group + 1) * period, amounts[group]];
    };
    return { moments: amounts.length * period, budget: draw.int(0, period * amounts.length), envelope };
  }),
  shape('off-by-one-moment', 'each envelope opens as the last one ends, or a moment to either side', (draw, k) => {
    const coins = draw.values(1, RICHEST);
    const envelope = (i: number): Envelope => {
      const opens = 2 * i + 1 + draw.int(-1, 1);
      return [opens, opens + draw.int(0, 1), 2 * i + 2 + draw.int(0, 1), coins()];
    };
    return { moments: 2 * k + draw.int(0, 1), budget: someBudget(draw, k), envelope };
  }),
  shape('off-by-one-budget', 'blocking takes the whole budget, or one more', (draw, k) => {
    const budget = draw.isMax || draw.oneIn(2) ? LARGEST_BUDGET : draw.edge(1, LARGEST_BUDGET);
    const slots = Math.min(k, draw.spread(1, 400));
    const coins = draw.values(1, RICHEST);
    const envelope = (i: number): Envelope => {
      const opens = (i % slots) * (budget + 2) + 1;
      const closes = opens + budget - 1 + (i % slots === 0 ? 0 : draw.int(0, 1));
      return [opens, closes, closes + draw.int(0, 1), coins()];
    };
    return { moments: slots * (budget + 2), budget: budget - (draw.oneIn(4) ? 1 : 0), envelope };
  }),
  shape('budget-left-over', 'more budget than is of any use', (draw, k) => ({
    ...scattered(draw, k, draw.int(1, Math.min(k + 3, 250)), 3, 3, draw.values(1, RICHEST)),
    budget: draw.pick([LARGEST_BUDGET, draw.int(k >> 1, 2 * k + 3)]),
  })),
  shape('stale-envelope', 'many rich envelopes close at once, over poorer ones that stay', (draw, k) => {
    const moments = k + 4;
    const closing = Math.min(draw.int(1, 3), k);
    const envelope = (i: number): Envelope => {
      if (i % 3 < 2) return [draw.int(1, closing), closing, closing + draw.int(0, 2), draw.int(RICHEST / 2, RICHEST)];
      const closes = draw.int(closing + 1, Math.min(moments, LONGEST));
      return [draw.int(1, closes), closes, closes, draw.spread(1, RICHEST / 2)];
    };
    return { moments, budget: draw.int(0, closing + 1), envelope };
  }),
  shape('inexact-comparison', 'large amounts a coin apart, which a float or a packed key confuses', (draw, k) => {
    const least = draw.pick([RICHEST - 2, 1 << 24, draw.edge(1, RICHEST - 2)]);
    const moments = draw.pick([k + 2, LONGEST]);
    const envelope = (): Envelope => {
      const opens = draw.int(1, Math.min(k, moments));
      return [
        opens,
        opens + draw.int(0, 1),
        draw.oneIn(k + 1) ? moments : opens + draw.int(0, 2),
        least + draw.int(0, 2),
      ];
    };
    return { moments, budget: someBudget(draw, k), envelope };
  }),
  shape('small-infinity', 'the largest total for its length: one full envelope a moment', (draw, k) => {
    const short = draw.int(0, 1);
    const envelope = (i: number): Envelope => [i + 1, i + 1, i + 1, RICHEST - (short && draw.int(0, 1))];
    return { moments: k, budget: k >= MOST ? 0 : draw.int(0, 1), envelope };
  }),
  shape('array-too-short', 'the first and last moments of the longest timeline matter', (draw, k) => {
    const nearEnd = (): number => draw.pick([1, LONGEST, LONGEST, draw.edge(1, LONGEST), draw.int(1, LONGEST)]);
    const coins = draw.values(1, RICHEST);
    const envelope = (i: number): Envelope => {
      const opens = i === 0 ? LONGEST : nearEnd();
      const closes = opens + draw.int(0, 1);
      return [opens, closes, draw.oneIn(k + 1) ? LONGEST : closes, coins()];
    };
    return { moments: LONGEST, budget: draw.pick([0, 0, 1, LARGEST_BUDGET]), envelope };
  }),
  shape('slow-on-long-spans', 'every envelope is open for nearly the whole timeline', (draw, k) => {
    const moments = draw.pick([LONGEST, LONGEST, Math.min(LONGEST, k + 2)]);
    const reach = Math.min(k, Math.floor(moments / 20) + 1);
    const envelope = (): Envelope => {
      const closes = moments - draw.int(0, reach);
      return [draw.int(1, reach), closes, draw.int(closes, moments), draw.int(1, RICHEST)];
    };
    return { moments, budget: draw.pick([LARGEST_BUDGET, someBudget(draw, k)]), envelope };
  }),
  shape('slow-on-many-open', 'poor envelopes pile up while a rich one is taken every moment', (draw, k) => {
    const moments = k + 1;
    const envelope = (i: number): Envelope =>
      i % 2 ? [1, moments, moments, draw.int(1, 1000)] : [i + 1, i + 2, i + 2, draw.int(1001, RICHEST)];
    return { moments, budget: someBudget(draw, k), envelope };
  }),
  shape('special-case', 'spans and amounts of any size', (draw, k) => {
    const moments = draw.spread(1, Math.min(LONGEST, 60 * k));
    const sketch = scattered(
      draw,
      k,
      moments,
      draw.spread(0, moments),
      draw.spread(0, moments),
      draw.values(1, RICHEST),
    );
    return { ...sketch, budget: draw.spread(0, LARGEST_BUDGET) };
  }),
];
