import type { Contest } from '../../contest/contest.js';
import { outputFault } from './check.js';
import { read } from './format.js';
import { contestLimits } from './limits.js';
import { shapes } from './shapes.js';
import { shrinking } from './shrink.js';
import type { Milk, MilkSolution } from './types.js';

export const contest: Contest<Milk, MilkSolution> = {
  seconds: 2,
  mebibytes: 256,
  largestCount: contestLimits.cartons,
  parse: (input) => read(input, contestLimits),
  outputFault,
  layout: {
    numbers: ({ perDay, fridge, shop }) => [[fridge.length, shop.length, perDay], fridge, shop],
    lineLength: (head, line) => [3, head[0], head[1]][line - 1] ?? 0,
  },
  shapes,
  traps: {
    'soonest-shop-cartons': '1 2 1  0  0 1',
    'one-date-over-k': '2 1 1  1 1  0',
    'shop-takes-fridge-days': '3 2 1  2 2 2  0 1',
    'day-zero-not-counted': '1 1 1  0  1',
    'later-prefix-overflows': '4 1 1  0 1 2 2  9',
    'sorted-as-text': '4 1 1  10 100 2 0  1',
  },
  shrinking,
};
