/** The source of a program, resolved from `src`, in which `use` has a problem's `solver` and none of the rest of it. */
export function withSolver(name: string, use: string): string {
  return `
    import { output, parse } from './problems/${name}/input.js';
    import { solve } from './problems/${name}/solve.js';
    const solver = { parse, solve, output };
    ${use}`;
}
