import { findByName } from '../problems/names.js';
import type { Solver } from '../problems/problem.js';
import { answer } from './answer.js';
import { report } from './output.js';

/** The command's entry. It answers `solve PROBLEM [FILE]` itself, and loads the rest only for anything else. */
export function launch(
  solvers: readonly Solver[],
  loadRest: () => Promise<{ main(words: string[]): Promise<number> }>,
): void {
  const words = process.argv.slice(2);
  const isPlain = words[0] === 'solve' && words.length <= 3 && (words[2] === '-' || !words[2]?.startsWith('-'));
  const solver = isPlain ? findByName(solvers, words[1] ?? '') : undefined;
  if (!solver) {
    loadRest()
      .then(({ main }) => main(words))
      .catch(report)
      .then((code) => process.exit(code));
    return;
  }
  try {
    answer(solver, words[2], {});
  } catch (error) {
    process.exit(report(error));
  }
  // All output is written, and an orderly shutdown would only take time.
  process.exit(0);
}
