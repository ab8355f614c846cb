import type { Problem } from '../contest/problem.js';
import { change } from './change/problem.js';
import { envelopes } from './envelopes/problem.js';
import { milk } from './milk/problem.js';

/** Every problem, in the order in which users see them. */
export const problems: readonly Problem[] = [milk, change, envelopes];
