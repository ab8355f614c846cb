import type { Problem } from '../../contest/problem.js';
import { accept } from './accept.js';
import { contest } from './contest.js';
import { explain } from './explain.js';
import { solver } from './solver.js';
import type { Milk, MilkSolution } from './types.js';
import { verify } from './verify.js';

export const milk: Problem<Milk, MilkSolution> = {
  ...solver,
  summary: 'Buy the most cartons that can be drunk before they expire',
  statement:
    'You drink k cartons a day from day 0, soonest expiry first, and may waste none. The input is n, m and k, then the n expiries in the fridge, then the m in the shop.',
  example: '6 8 2\n0 1 3 3 3 6\n1 5 2 0 2 6 3 1\n',
  settings: [],
  accept,
  verify,
  explain,
  contest,
};
