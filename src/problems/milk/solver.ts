import type { Solver } from '../../contest/problem.js';
import { output, read } from './format.js';
import { limits } from './limits.js';
import { solve } from './solve.js';
import type { Milk, MilkSolution } from './types.js';

export const solver: Solver<Milk, MilkSolution> = {
  name: 'milk',
  code: '767D',
  parse: (input) => read(input, limits),
  solve,
  output,
};
