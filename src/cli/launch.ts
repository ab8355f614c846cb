// The command's entry, built as CommonJS. Start-up is most of a plain `solve`, so that loads one solver and no more.
import { loadScript, type MainScript, type SolverScript } from './saved-script.js';

/** Filled in by the build: each problem's name and Codeforces number, with its name. */
declare const PROBLEM_NAMES: ReadonlyArray<readonly [word: string, name: string]>;

const words = process.argv.slice(2);
const [command, word, file] = words;
const isPlain = command === 'solve' && words.length <= 3 && (file === '-' || !file?.startsWith('-'));
const name = isPlain ? new Map(PROBLEM_NAMES).get(word) : undefined;
// Output is written synchronously, so nothing is lost by skipping an orderly shutdown.
if (name) process.exit(loadScript<SolverScript>(`${__dirname}/solvers/${name}.js`).start(require)(file));

async function runMain(): Promise<number> {
  const path = `${__dirname}/main.js`;
  return loadScript<MainScript>(path).start(require, path, (url) => import(url))(words);
}

runMain().then(process.exit, (error: Error) => {
  console.error(`daywise: cannot start; try installing it again: ${error.message}`);
  // Node's own exit code, 1, would tell a judge "wrong answer".
  process.exit(command === 'check' ? 3 : 2);
});
