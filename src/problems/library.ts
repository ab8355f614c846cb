import { Reader } from '../text/reader.js';
import { sourceOf, type TextOrBytes } from '../text/source.js';
import { outputBytes } from '../text/writer.js';
import type { Problem, Settings, Verification } from './problem.js';

export interface SolveOptions {
  /** Adds `proof` to the solution, for `verify` and for people. */
  readonly proof?: boolean;
}

/** What the package offers for one problem. */
export interface Library<Instance, Solution extends { proof?: unknown }, Options = Record<string, never>> {
  /** Reads the contest's input, in any layout. Throws `InputError`. */
  parse(input: TextOrBytes, options?: Options): Instance;
  /** Finds a best plan. The instance is checked (`InputError`) and never changed. */
  solve(instance: Instance, options: { readonly proof: true }): Solution & { proof: NonNullable<Solution['proof']> };
  solve(instance: Instance, options?: SolveOptions): Solution;
  /** The contest's output, as ASCII bytes. */
  format(solution: Solution): Uint8Array;
  /** Checks a plan and its proof without the solver. Throws only for a bad instance. */
  verify(instance: Instance, solution: unknown): Verification;
}

/** The public face of a problem: its own functions, with every argument checked first. */
export function library<Instance, Checked extends Instance, Solution extends { proof?: unknown }, Options>(
  problem: Problem<Checked, Solution>,
): Library<Instance, Solution, Options> {
  type Made = Library<Instance, Solution, Options>;
  const solve = (instance: Instance, options?: SolveOptions): Solution =>
    problem.solve(problem.accept(instance), options?.proof === true);
  return {
    parse: (input, options) => problem.parse(new Reader(sourceOf(input)), (options ?? {}) as Settings),
    solve: solve as Made['solve'],
    format: (solution) => outputBytes(problem.output(solution)),
    verify: (instance, solution) => problem.verify(problem.accept(instance), solution),
  };
}
