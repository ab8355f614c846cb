// Shows that `stress` and `judge` catch every wrong program in a folder, blame no right one, and name no false cause.
// Usage: npm run campaign -- [--programs DIR] [--only TEXT] [--sample N] [--seed S] [--seconds N]
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';

const { values: flags } = parseArgs({
  options: {
    programs: { type: 'string', default: 'campaign/programs' },
    only: { type: 'string', default: '' },
    sample: { type: 'string' },
    seed: { type: 'string', default: '1' },
    seconds: { type: 'string', default: '20' },
  },
});
if (flags.sample !== undefined && !/^[1-9]\d*$/.test(flags.sample)) {
  console.error('--sample takes a whole number from 1.');
  process.exit(2);
}
const scratch = mkdtempSync(join(tmpdir(), 'daywise-campaign-'));
const saved = join(scratch, 'failing.in');

interface Program {
  readonly name: string;
  readonly problem: string;
  readonly isWrong: boolean;
}

function daywise(...words: string[]): { status: number | null; stdout: string } {
  return spawnSync(process.execPath, ['dist/cli/daywise.cjs', ...words], { encoding: 'utf8', maxBuffer: 2 ** 28 });
}

const countNumbers = (text: string): number => text.trim().split(/\s+/).length;

/** 25, or twice the least that the program's heading states. Where that depends on the machine, any size will do. */
function mostNumbers(source: string): number {
  const least = /^\/\/ Least failing input: [^\d\n]*(\d+)?/m.exec(source);
  return least ? Math.max(25, 2 * Number(least[1] ?? Number.POSITIVE_INFINITY)) : 25;
}

interface Report {
  readonly verdict: string;
  readonly reason: string;
  readonly input: string | null;
  readonly diagnosis: { readonly mistake: string } | null;
}

/** What happened, and what of it was not as it should be. */
function examine({ problem, name, isWrong }: Program): { outcome: string; faults: string[]; hasTrueCause?: boolean } {
  const path = join(flags.programs, name);
  const began = performance.now();
  const stress = daywise(
    'stress',
    problem,
    path,
    '--json',
    '--seconds',
    flags.seconds,
    '--seed',
    flags.seed,
    '--save',
    saved,
  );
  const took = `${((performance.now() - began) / 1000).toFixed(1)} s`;
  const judge = daywise('judge', problem, path, '--bail', '--seed', flags.seed);
  const faults = Object.entries({ stress, judge })
    .filter(([, { status }]) => status !== (isWrong ? 1 : 0))
    .map(([name, { status }]) => `${name} exited ${status}`);
  if (stress.stdout === '') return { outcome: 'no report', faults: [...faults, 'stress printed nothing'] };

  const { verdict, reason, input, diagnosis }: Report = JSON.parse(stress.stdout);
  const source = readFileSync(path, 'utf8');
  const words = /^\/\/ A true diagnosis says: (.+)/m.exec(source)?.[1];
  const hasTrueCause = words?.split(' | ').some((each) => diagnosis?.mistake.includes(each));
  if (diagnosis && !hasTrueCause) faults.push(`a false diagnosis: ${diagnosis.mistake}`);
  if (verdict === 'compile-error') faults.push('it does not compile');
  if (input === null) return { outcome: reason, faults };

  const [numbers, most] = [countNumbers(input), mostNumbers(source)];
  if (numbers > most) faults.push(`more than ${most} numbers`);
  if (daywise('validate', problem, saved).status !== 0) faults.push('the input is invalid');
  // An input near the time limit may pass by luck.
  if (verdict !== 'time-limit' && daywise('judge', problem, path, '--tests', saved).status !== 1) {
    faults.push('the replay passes');
  }
  const cause = hasTrueCause ? 'with its cause' : 'without its cause';
  return { outcome: `${verdict} on ${numbers} numbers, ${cause}, in ${took}`, faults, hasTrueCause };
}

/** A seeded choice that takes evenly from the right programs and from each problem's wrong ones. */
function sample(all: readonly Program[], count: number): Program[] {
  const hashOf = ({ name }: Program): string => createHash('sha256').update(`${flags.seed} ${name}`).digest('hex');
  const groupOf = ({ problem, isWrong }: Program): string => (isWrong ? problem : '');
  const shuffled = [...all].sort((a, b) => hashOf(a).localeCompare(hashOf(b)));
  const placeInGroup = (program: Program): number => {
    const group = shuffled.filter((other) => groupOf(other) === groupOf(program));
    return group.indexOf(program) / group.length;
  };
  const chosen = [...shuffled].sort((a, b) => placeInGroup(a) - placeInGroup(b)).slice(0, count);
  return all.filter((program) => chosen.includes(program));
}

const found = readdirSync(flags.programs, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.cpp') && name.includes(flags.only))
  .sort()
  .map((name): Program => {
    const [problem, file] = name.split(/[\\/]/);
    return { name, problem, isWrong: file.startsWith('wrong-') };
  });
const programs = flags.sample === undefined ? found : sample(found, Number(flags.sample));
let [failed, diagnosed] = [0, 0];
for (const program of programs) {
  const { outcome, faults, hasTrueCause } = examine(program);
  if (hasTrueCause) diagnosed++;
  console.log(`${faults.length > 0 ? 'FAIL' : 'ok  '} ${program.name.padEnd(46)} ${[outcome, ...faults].join('; ')}`);
  if (faults.length > 0) failed++;
}
rmSync(scratch, { recursive: true });
console.log(`${programs.length - failed} of ${programs.length} programs were treated as they should be.`);
console.log(`${diagnosed} of ${programs.filter(({ isWrong }) => isWrong).length} wrong programs got their true cause.`);
process.exitCode = failed > 0 || programs.length === 0 ? 1 : 0;
