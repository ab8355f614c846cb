import type { Solver } from '../../contest/problem.js';
import { output, read } from './format.js';
import { limits } from './limits.js';
import { solve } from './solve.js';
import type { Envelopes, EnvelopesSolution } from './types.js';

export const solver: Solver<Envelopes, EnvelopesSolution> = {
  name: 'envelopes',
  code: '1106E',
  parse: (input) => read(input, limits),
  solve,
  output,
};
