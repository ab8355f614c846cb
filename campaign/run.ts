// Shows that `stress` and `judge` catch every wrong program in a folder, and blame no right one.
// Usage: npm run campaign -- [--programs DIR] [--only TEXT] [--seed S]
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';

const { values: flags } = parseArgs({
  options: {
    programs: { type: 'string', default: 'campaign/programs' },
    only: { type: 'string', default: '' },
    seed: { type: 'string', default: '1' },
  },
});
const scratch = mkdtempSync(join(tmpdir(), 'daywise-campaign-'));
const [binary, saved] = [join(scratch, 'program'), join(scratch, 'failing.in')];

function daywise(...words: string[]): { status: number | null; stdout: string } {
  return spawnSync(process.execPath, ['dist/cli/daywise.cjs', ...words], { encoding: 'utf8' });
}

const countNumbers = (text: string): number => text.trim().split(/\s+/).length;

/** 25, or twice the least that the program's heading states. Where that depends on the machine, any size will do. */
function mostNumbers(source: string): number {
  const least = /^\/\/ Least failing input: [^\d\n]*(\d+)?/m.exec(source);
  return least ? Math.max(25, 2 * Number(least[1] ?? Number.POSITIVE_INFINITY)) : 25;
}

/** What happened, and what of it was not as it should be. */
function examine(problem: string, path: string, isWrong: boolean): { outcome: string; faults: string[] } {
  execFileSync('g++', ['-O2', '-std=c++17', '-w', '-o', binary, path]);
  const began = performance.now();
  const stress = daywise('stress', problem, '--seconds', '20', '--seed', flags.seed, '--save', saved, '--', binary);
  const took = `${((performance.now() - began) / 1000).toFixed(1)} s`;
  const judge = daywise('judge', problem, '--bail', '--seed', flags.seed, '--', binary);
  const faults = Object.entries({ stress, judge })
    .filter(([, { status }]) => status !== (isWrong ? 1 : 0))
    .map(([name, { status }]) => `${name} exited ${status}`);
  if (stress.status !== 1) return { outcome: stress.stdout.split('\n')[1] ?? '', faults };

  const numbers = countNumbers(readFileSync(saved, 'utf8'));
  const most = mostNumbers(readFileSync(path, 'utf8'));
  const verdict = /^Reason: ([a-z ]+)/m.exec(stress.stdout)?.[1];
  if (numbers > most) faults.push(`more than ${most} numbers`);
  if (daywise('validate', problem, saved).status !== 0) faults.push('the input is invalid');
  // An input near the time limit may pass by luck.
  if (verdict !== 'time limit' && daywise('judge', problem, '--tests', saved, '--', binary).status !== 1) {
    faults.push('the replay passes');
  }
  return { outcome: `${verdict} on ${numbers} numbers, in ${took}`, faults };
}

const paths = readdirSync(flags.programs, { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.cpp') && path.includes(flags.only))
  .sort();
let failed = 0;
for (const path of paths) {
  const [problem, name] = path.split(/[\\/]/);
  const { outcome, faults } = examine(problem, join(flags.programs, path), name.startsWith('wrong-'));
  console.log(`${faults.length > 0 ? 'FAIL' : 'ok  '} ${path.padEnd(46)} ${[outcome, ...faults].join('; ')}`);
  if (faults.length > 0) failed++;
}
rmSync(scratch, { recursive: true });
console.log(`${paths.length - failed} of ${paths.length} programs were treated as they should be.`);
process.exitCode = failed > 0 || paths.length === 0 ? 1 : 0;
