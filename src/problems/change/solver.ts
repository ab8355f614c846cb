import type { Solver } from '../../contest/problem.js';
import { writtenNumber } from '../../contest/written.js';
import { output, read } from './format.js';
import { CONTEST_NOTE, fields, limits } from './limits.js';
import { solve } from './solve.js';
import type { Change, ChangeSolution } from './types.js';

export const solver: Solver<Change, ChangeSolution> = {
  name: 'change',
  code: '767E',
  parse: (input, { note = CONTEST_NOTE }) => read(input, limits, writtenNumber(note, 'note', fields.note)),
  solve,
  output,
};
