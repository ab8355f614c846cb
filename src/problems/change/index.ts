import type { Problem } from '../../contest/problem.js';
import { knownMistakes, shapes, shrinking } from './cases.js';
import { explain } from './explain.js';
import {
  accept,
  acceptSolution,
  type Change,
  type ChangeSolution,
  CONTEST_NOTE,
  contestLimits,
  fields,
  layout,
  output,
  parse,
  read,
} from './input.js';
import { lesson } from './lesson.js';
import { mistakes } from './mistakes.js';
import { solve } from './solve.js';
import { outputFault, verify } from './verify.js';

export const change: Problem<Change, ChangeSolution> = {
  name: 'change',
  code: '767E',
  summary: 'Pay each bill in notes and coins so that the change costs least',
  statement:
    'You start with m coins and any number of notes. On each day you owe c, and each piece of change costs you w. The input is n and m, then the n bills c, then the n costs w.',
  example: '7 60\n135 280 45 300 170 65 190\n4 2 5 1 9 3 8\n',
  settings: [fields.note],
  parse,
  accept,
  acceptSolution,
  solve,
  output,
  verify,
  explain,
  lesson,
  contest: {
    seconds: 1,
    mebibytes: 256,
    largestCount: contestLimits.days,
    parse: (input) => read(input, contestLimits, CONTEST_NOTE),
    outputFault,
    layout,
    shapes,
    knownMistakes,
    mistakes,
    shrinking,
  },
};
