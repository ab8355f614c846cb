import type { Shrinking } from '../../contest/contest.js';
import type { Numbers } from '../../contest/io/field.js';
import { squeezed } from '../../contest/judging/squeezed.js';
import { CONTEST_NOTE as NOTE } from './limits.js';
import type { Change } from './types.js';

function* simpler(instance: Change): Iterable<Change> {
  const { coins, bills, weights } = instance;
  yield { ...instance, bills: bills.map((bill) => bill % NOTE || NOTE) };
  // Days are cut out together with the coins that they used, so that the later days find the same purse.
  for (let length = bills.length >> 1; length >= 1; length >>= 1) {
    for (let from = 0; from + length <= bills.length; from += length) {
      const cut = (values: Numbers): Numbers => values.filter((_, day) => day < from || day >= from + length);
      let left = coins;
      for (let day = from; day < from + length; day++) left -= bills[day] % NOTE;
      yield {
        coins: left < 0 ? ((left % NOTE) + NOTE) % NOTE : left,
        bills: cut(bills),
        weights: cut(weights),
        note: NOTE,
      };
    }
  }
  yield { ...instance, weights: weights.map(squeezed(weights, 1)) };
}

export const shrinking: Shrinking<Change> = {
  split: ({ coins, bills, weights }) => ({
    scalars: [coins],
    tables: [[new Uint32Array(bills), new Uint32Array(weights)]],
  }),
  join: ({ scalars: [coins], tables: [[bills, weights]] }) => {
    const positive = (value: number): number => value || 1;
    return { coins, bills: bills.map(positive), weights: weights.map(positive), note: NOTE };
  },
  simpler,
};
