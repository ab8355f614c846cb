import type { Problem } from '../../contest/problem.js';
import { accept } from './accept.js';
import { contest } from './contest.js';
import { explain } from './explain.js';
import { fields } from './limits.js';
import { solver } from './solver.js';
import type { Change, ChangeSolution } from './types.js';
import { verify } from './verify.js';

export const change: Problem<Change, ChangeSolution> = {
  ...solver,
  summary: 'Pay each bill in notes and coins so that the change costs least',
  statement:
    'You start with m coins and any number of notes. On each day you owe c, and each piece of change costs you w. The input is n and m, then the n bills c, then the n costs w.',
  example: '7 60\n135 280 45 300 170 65 190\n4 2 5 1 9 3 8\n',
  settings: [fields.note],
  accept,
  verify,
  explain,
  contest,
};
