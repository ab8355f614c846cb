import type { Contest } from '../../contest/contest.js';
import { outputFault } from './check.js';
import { read } from './format.js';
import { contestLimits } from './limits.js';
import { shapes } from './shapes.js';
import { shrinking } from './shrink.js';
import type { Envelopes, EnvelopesSolution } from './types.js';

function numbers({ moments, budget, opens, closes, busyUntil, coins }: Envelopes): ArrayLike<number>[] {
  const columns = [opens, closes, busyUntil, coins];
  const rows = new Uint32Array(4 * opens.length).map((_, at) => columns[at & 3][at >> 2]);
  return [[moments, budget, opens.length], rows];
}

export const contest: Contest<Envelopes, EnvelopesSolution> = {
  seconds: 3,
  mebibytes: 256,
  largestCount: contestLimits.envelopes,
  parse: (input) => read(input, contestLimits),
  outputFault,
  layout: { numbers, lineLength: (head, line) => (line === 1 ? 3 : line <= head[2] + 1 ? 4 : 0) },
  shapes,
  traps: {
    'tie-by-smaller-d': '3 0 3  1 1 1 5  1 1 3 5  2 2 2 7',
    'equal-pairs-removed': '3 1 2  1 1 3 5  1 3 3 5',
    'budget-must-be-spent': '1 200 1  1 1 1 5',
    'free-again-at-d': '2 0 2  1 1 2 5  2 2 2 7',
    'richest-blocked-first': '3 1 3  1 1 1 4  2 2 3 5  3 3 3 9',
  },
  shrinking,
};
