import type { Contest } from './contest.js';
import type { Explanation } from './explanation.js';
import type { Field } from './io/field.js';
import type { Reader } from './io/reader.js';
import type { Output } from './io/writer.js';

/** Values for a problem's `settings`, by name. */
export type Settings = Readonly<Record<string, number | undefined>>;

export interface Verification {
  /** `optimal`: legal and proved best. `reached`: legal and gives its total, but not proved best. */
  readonly verdict: 'optimal' | 'reached' | 'invalid';
  readonly reason: string;
}

/** The part of a problem that answers an input. A plain `daywise solve` loads nothing else. */
export interface Solver<Instance = unknown, Solution = unknown> {
  readonly name: string;
  /** Its number on Codeforces, which names it too. */
  readonly code: string;
  parse(input: Reader, settings: Settings): Instance;
  /** Trusts the instance: it comes from `parse` or `accept`. */
  solve(instance: Instance, withProof: boolean): Solution;
  output(solution: Solution): Output;
}

/** All that the library, the command and the page know of a problem. */
export interface Problem<Instance = unknown, Solution = unknown> extends Solver<Instance, Solution> {
  readonly summary: string;
  /** The rules and the input's form, in a few sentences. */
  readonly statement: string;
  /** A small input. */
  readonly example: string;
  /** Numbers that the contest fixes and a user may change. Each becomes a flag named by its symbol. */
  readonly settings: readonly Field[];
  /** Checks an instance written by hand. */
  accept(written: unknown): Instance;
  /** Trusts nothing about the solution, and shares no code with `solve`. */
  verify(instance: Instance, solution: unknown): Verification;
  /** The solution has its proof. */
  explain(instance: Instance, solution: Solution): Explanation;
  readonly contest: Contest<Instance, Solution>;
}
