import { expectedRange, fieldName, type Numbers } from '../../contest/io/field.js';
import type { Reader } from '../../contest/io/reader.js';
import type { Output } from '../../contest/io/writer.js';
import { fields, type Limits } from './limits.js';
import type { Envelopes, EnvelopesSolution } from './types.js';

export function read(input: Reader, within: Limits): Envelopes {
  const moments = input.number(fields.moments(within));
  const budget = input.number(fields.budget(within));
  const count = input.number(fields.count(within, budget));
  const first = input.position;

  /** Blames the first wrong number among these, or else the one after them. */
  const blame = (numbers: Numbers): Error => {
    for (let at = 0; ; at += 4) {
      const four = fields.envelope(within, moments, numbers[at], numbers[at + 1]);
      const wrong = four.findIndex(({ min, max }, i) => !(numbers[at + i] >= min && numbers[at + i] <= max));
      if (wrong >= 0)
        return input.error(first + at + wrong, fieldName(four[wrong], at / 4), expectedRange(four[wrong]));
    }
  };
  const numbers = input.take(4 * count, { min: 1, max: Math.max(moments, within.coins) }, blame);
  const columns = toColumns(numbers, moments, within.coins);
  if (!columns) throw blame(numbers);
  input.end();
  const [opens, closes, busyUntil, coins] = columns;
  return { moments, budget, opens, closes, busyUntil, coins };
}

/** Nothing if an envelope breaks s ≤ t ≤ d ≤ n or holds too much. */
function toColumns(numbers: Numbers, moments: number, mostCoins: number): Numbers[] | undefined {
  const count = numbers.length / 4;
  const Column = numbers instanceof Uint32Array ? Uint32Array : Float64Array;
  const [opens, closes, busyUntil, coins] = [0, 1, 2, 3].map(() => new Column(count));
  for (let i = 0; i < count; i++) {
    opens[i] = numbers[4 * i];
    closes[i] = numbers[4 * i + 1];
    busyUntil[i] = numbers[4 * i + 2];
    coins[i] = numbers[4 * i + 3];
    if (opens[i] > closes[i] || closes[i] > busyUntil[i] || busyUntil[i] > moments || coins[i] > mostCoins)
      return undefined;
  }
  return [opens, closes, busyUntil, coins];
}

export function output({ total }: EnvelopesSolution): Output {
  return { first: total };
}
