import type { Shrinking } from '../../contest/contest.js';
import type { Numbers } from '../../contest/io/field.js';
import { squeezed } from '../../contest/judging/squeezed.js';
import { mended } from './mend.js';
import type { Envelopes } from './types.js';

function* simpler(instance: Envelopes): Iterable<Envelopes> {
  const { moments, budget, opens, closes, busyUntil, coins } = instance;
  const retimed = (newBudget: number, moment: (old: number) => number): Envelopes => {
    const column = (old: Numbers): Uint32Array => Uint32Array.from(old, (each) => moment(each));
    return mended(moment(moments), newBudget, [
      column(opens),
      column(closes),
      column(busyUntil),
      new Uint32Array(coins),
    ]);
  };
  const times = Uint32Array.from([...opens, ...closes, ...busyUntil, moments]);
  for (const widest of [1, 2, budget + 2]) yield retimed(budget, squeezed(times, widest));
  yield retimed(budget >> 1, (moment) => Math.ceil(moment / 2));
  // One moment is cut out, with or without a disturbance that was spent on it.
  for (const cut of Array.from(new Set(times.sort())).slice(0, 32)) {
    for (const left of [budget, Math.max(0, budget - 1)]) {
      yield retimed(left, (moment) => (moment >= cut ? Math.max(1, moment - 1) : moment));
    }
  }
  yield { ...instance, coins: coins.map(squeezed(coins, 1)) };
}

export const shrinking: Shrinking<Envelopes> = {
  split: ({ moments, budget, opens, closes, busyUntil, coins }) => ({
    scalars: [moments, budget],
    tables: [[opens, closes, busyUntil, coins].map((column) => new Uint32Array(column))],
  }),
  join: ({ scalars: [moments, budget], tables: [[s, t, d, w]] }) => mended(moments, budget, [s, t, d, w]),
  simpler,
};
