import { Reader } from '../contest/io/reader.js';
import { writeOutput } from '../contest/io/writer.js';
import type { Settings, Solver } from '../contest/problem.js';
import { blaming } from './failure.js';
import { inputName, openInput } from './input.js';
import { report, writeOut } from './output.js';

export function readInstance<Instance>(
  solver: Solver<Instance>,
  file: string | undefined,
  settings: Settings,
): Instance {
  return blaming(inputName(file), () => solver.parse(new Reader(openInput(file)), settings));
}

/** Prints the contest's output for a file or stdin. */
export function answer(solver: Solver, file: string | undefined, settings: Settings): void {
  writeOutput(solver.output(solver.solve(readInstance(solver, file, settings), false)), writeOut);
}

/** A whole `solve` with no flags. Returns the exit code. */
export function answerPlainly(solver: Solver, file: string | undefined): number {
  try {
    answer(solver, file, {});
    return 0;
  } catch (error) {
    return report(error);
  }
}
