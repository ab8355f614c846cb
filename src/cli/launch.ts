// The command's entry, built as CommonJS. Start-up is most of a plain `solve`, so that loads one solver and no more.
import { loadSolver } from './solver-script.js';

/** Filled in by the build: each problem's name and Codeforces number, with its name. */
declare const PROBLEM_NAMES: ReadonlyArray<readonly [word: string, name: string]>;

const words = process.argv.slice(2);
const [command, word, file] = words;
const isPlain = command === 'solve' && words.length <= 3 && (file === '-' || !file?.startsWith('-'));
const name = isPlain ? new Map(PROBLEM_NAMES).get(word) : undefined;
// Output is written synchronously, so nothing is lost by skipping an orderly shutdown.
if (name) process.exit(loadSolver(`${__dirname}/solvers/${name}.js`, require).solve(file));
import('./main.js').then(
  async ({ main }) => process.exit(await main(words)),
  (error: Error) => {
    console.error(`daywise: cannot start; try installing it again: ${error.message}`);
    // Node's own exit code, 1, would tell a judge "wrong answer".
    process.exit(command === 'check' ? 3 : 2);
  },
);
