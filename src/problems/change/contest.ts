import type { Contest } from '../../contest/contest.js';
import { outputFault } from './check.js';
import { read } from './format.js';
import { CONTEST_NOTE, contestLimits } from './limits.js';
import { shapes } from './shapes.js';
import { shrinking } from './shrink.js';
import type { Change, ChangeSolution } from './types.js';

export const contest: Contest<Change, ChangeSolution> = {
  seconds: 1,
  mebibytes: 256,
  largestCount: contestLimits.days,
  parse: (input) => read(input, contestLimits, CONTEST_NOTE),
  outputFault,
  layout: {
    numbers: ({ coins, bills, weights }) => [[bills.length, coins], bills, weights],
    lineLength: (head, line) => [2, head[0], head[0]][line - 1] ?? 0,
  },
  shapes,
  traps: {
    'one-coin-budget': '2 0  50 50  100 1',
    'round-bill-gives-coins': '2 0  100 50  1 100',
    'ranked-by-weight': '2 1  1 99  1 2',
    'never-revised': '2 50  50 50  1 100',
    'today-left-out': '2 50  50 50  100 1',
    'revision-credited-short': '3 99  99 50 50  1 100 100',
  },
  shrinking,
};
