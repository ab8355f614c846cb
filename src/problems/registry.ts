import type { Problem } from '../contest/problem.js';
import { change } from './change/index.js';
import { envelopes } from './envelopes/index.js';
import { milk } from './milk/index.js';

/** Every problem, in the order in which users see them. */
export const problems: readonly Problem[] = [milk, change, envelopes];
