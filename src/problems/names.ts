import type { Solver } from './problem.js';

/** The problem with this name or Codeforces number, in any letter case. */
export function findByName<Found extends Solver>(among: readonly Found[], name: string): Found | undefined {
  return among.find((solver) => solver.name === name.toLowerCase() || solver.code === name.toUpperCase());
}
