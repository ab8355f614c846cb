// `npm start` shows one screen of examples; `npm start -- ARGS` runs any command.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

const NEXT = `
Try next:
  Write a page to drop a stock file on:  npm start -s -- page
  Plan the whole clinic, or your file:   npm start -s -- stock examples/clinic/stock.csv
  Find the bug in a solution:            npm start -s -- stress change examples/wrong-change.mjs
  List every command:                    npm start -s -- --help`;

function daywise(words, options) {
  const command = [resolve('dist/cli/daywise.cjs'), ...words];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8', ...options });
  if (status === 0) return stdout;
  process.stderr.write(stderr ?? '');
  process.exit(status ?? 1);
}

function show(title, line, mostLines) {
  const lines = daywise(line.split(' ')).trimEnd().split('\n');
  const shown = lines.length > mostLines ? [...lines.slice(0, mostLines), '...'] : lines;
  console.log([title, `$ daywise ${line}`, ...shown].join('\n'));
}

function showTour() {
  show(
    'What will expire unused, and when does each item run out?',
    'stock examples/clinic/stock.csv --today 2027-01-04',
    5,
  );
  show(
    '\nHow many cartons can be bought with none wasted, and which? (Codeforces 767D)',
    'solve milk examples/milk.in',
    2,
  );
  console.log(NEXT);
}

if (process.argv.length > 2) {
  // npm moves to the package's folder, but the user's paths start from where they typed the command.
  daywise(process.argv.slice(2), { stdio: 'inherit', cwd: process.env.INIT_CWD });
} else {
  showTour();
}
