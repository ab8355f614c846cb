import type { Command } from 'commander';
import { printable } from '../../base/quote.js';
import { counted } from '../../base/words.js';
import { type SuiteTest, suite } from '../../contest/judging/suite.js';
import type { Problem } from '../../contest/problem.js';
import { type ProgramUnderTest, type Trial, tryOn, type Verdict } from '../../contest/runner/trial.js';
import { examples, problemCommand, seedOption } from '../arguments.js';
import { tellingPart } from '../excerpt.js';
import { writeJson } from '../json.js';
import { writeErr, writeOut } from '../output.js';
import { type LimitFlags, runUnderTest, withProgram } from '../program-under-test.js';
import { clearProgress, showProgress } from '../progress.js';
import { storedTests } from '../stored-tests.js';

interface Flags extends LimitFlags {
  tests?: string;
  seed: number;
  bail?: boolean;
  json?: boolean;
}

interface Result {
  readonly name: string;
  readonly verdict: Verdict;
  readonly reason: string;
  readonly seconds: number;
  /** Null where it could not be measured. If it was sampled, the true peak may be higher. */
  readonly peakMebibytes: number | null;
  readonly memorySampled: boolean;
}

/** The built-in suite ends after this many runs had to be stopped, so that a hang gets its verdict quickly. */
const MOST_STOPPED_RUNS = 3;

function resultOf(name: string, { verdict, reason, run: { seconds, memory } }: Trial): Result {
  const peakMebibytes = memory ? Number(memory.mebibytes.toFixed(1)) : null;
  return {
    name,
    verdict,
    reason,
    seconds: Number(seconds.toFixed(3)),
    peakMebibytes,
    memorySampled: !!memory?.sampled,
  };
}

function line({ name, verdict, reason, seconds, peakMebibytes, memorySampled }: Result, width: number): string {
  const memory = peakMebibytes === null ? 'not measured' : `${memorySampled ? '≥' : ''}${peakMebibytes.toFixed(1)} MiB`;
  const figures = `${seconds.toFixed(2).padStart(6)} s ${memory.padStart(12)}`;
  const cells = [printable(name).padEnd(width), verdict.replace('-', ' ').padEnd(12), figures];
  return `${[...cells, ...(verdict === 'accepted' ? [] : [reason])].join('  ')}\n`;
}

function summary(results: readonly Result[], total: number): string {
  const failed = results.filter(({ verdict }) => verdict !== 'accepted');
  const sentences = [`Passed ${results.length - failed.length} of ${counted(total, 'test')}.`];
  if (failed.length > 0) sentences.push(`The first to fail is ${printable(failed[0].name)}.`);
  if (results.length < total) sentences.push(`Stopped early, with ${total - results.length} not run.`);
  if (results.some((result) => result.verdict === 'accepted' && (result.memorySampled || !result.peakMebibytes))) {
    sentences.push('Exact peak memory needs GNU time on the PATH.');
  }
  return `${sentences.join(' ')}\n`;
}

async function judge(tested: ProgramUnderTest, tests: readonly SuiteTest[], flags: Flags): Promise<void> {
  const results: Result[] = [];
  const write = flags.json ? writeErr : writeOut;
  const width = tests.reduce((widest, { name }) => Math.max(widest, name.length), 0);
  let failures = 0;
  let stoppedRuns = 0;
  for (const { name, instance } of tests) {
    showProgress(`test ${results.length + 1} of ${tests.length}`);
    let trial = await tryOn(tested, instance());
    // A busy machine must not spoil a clean record.
    if (trial.verdict === 'time-limit' && failures === 0 && results.length > 0)
      trial = await tryOn(tested, trial.instance);
    clearProgress();
    results.push(resultOf(name, trial));
    write(line(results[results.length - 1], width));
    if (trial.verdict === 'accepted') continue;
    if (failures++ === 0 && trial.verdict === 'crash' && trial.run.stderr) write(tellingPart(trial.run.stderr, '    '));
    if (trial.run.exceeded) stoppedRuns++;
    if (flags.bail || (flags.tests === undefined && stoppedRuns === MOST_STOPPED_RUNS)) break;
  }
  write(summary(results, tests.length));
  const counts = { passed: results.length - failures, failed: failures, notRun: tests.length - results.length };
  if (flags.json) writeJson({ problem: tested.problem.name, limits: tested.limits, ...counts, tests: results });
  process.exitCode = failures > 0 ? 1 : 0;
}

export function addJudge(program: Command): void {
  withProgram(problemCommand(program, 'judge'))
    .description('run your program on a set of tests, and give each a verdict')
    .option('--tests <dir>', 'every *.in there, or one file, or - for stdin (default: the built-in suite)')
    .addOption(seedOption().conflicts('tests'))
    .option('--bail', 'stop at the first failure')
    .option('--json', 'print the results as JSON')
    .addHelpText('after', '\nExit: 0 all passed, 1 the program failed, 2 it could not be tried.')
    .addHelpText(
      'after',
      examples('daywise judge milk -- ./a.out', 'daywise judge change --tests test -- python3 sol.py'),
    )
    .action((problem: Problem, command: string[], flags: Flags) => {
      const tests = flags.tests === undefined ? suite(problem, flags.seed) : storedTests(problem, flags.tests);
      return runUnderTest(problem, command, flags, (tested) => judge(tested, tests, flags));
    });
}
