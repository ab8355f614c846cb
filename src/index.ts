import { type Library, library } from './contest/library.js';
import { change as changeProblem } from './problems/change/index.js';
import type { ChangeInstance, ChangeOptions, ChangeSolution } from './problems/change/input.js';
import { envelopes as envelopesProblem } from './problems/envelopes/index.js';
import type { EnvelopesInstance, EnvelopesSolution } from './problems/envelopes/input.js';
import { milk as milkProblem } from './problems/milk/index.js';
import type { MilkInstance, MilkSolution } from './problems/milk/input.js';

export type { TextOrBytes } from './base/bytes.js';
export { InputError, type InputFault } from './contest/io/input-error.js';
export type { Check } from './contest/judging/check.js';
export type { GenerateOptions } from './contest/judging/generate.js';
export type { Validation } from './contest/judging/validate.js';
export type { SolveOptions } from './contest/library.js';
export type { Verification } from './contest/problem.js';
export type { EnvelopesProof } from './problems/envelopes/input.js';
export type { MilkImpossible, MilkPurchase } from './problems/milk/input.js';
export type {
  ChangeInstance,
  ChangeOptions,
  ChangeSolution,
  EnvelopesInstance,
  EnvelopesSolution,
  Library,
  MilkInstance,
  MilkSolution,
};

/** Codeforces 767D: buy the most cartons that can be drunk before they expire. */
export const milk: Library<MilkInstance, MilkSolution> = library(milkProblem);

/** Codeforces 767E: pay each bill so that the change costs least. */
export const change: Library<ChangeInstance, ChangeSolution, ChangeOptions> = library(changeProblem);

/** Codeforces 1106E: the least that a few interruptions can leave a greedy collector. */
export const envelopes: Library<EnvelopesInstance, EnvelopesSolution> = library(envelopesProblem);
