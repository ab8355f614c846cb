import type { Verification } from './problem.js';

export const optimal = (reason: string): Verification => ({ verdict: 'optimal', reason });
export const reached = (reason: string): Verification => ({ verdict: 'reached', reason });
export const invalid = (reason: string): Verification => ({ verdict: 'invalid', reason });
