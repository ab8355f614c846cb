import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Command } from 'commander';
import { printable } from '../../base/quote.js';
import { counted, listed } from '../../base/words.js';
import { outputBytes } from '../../contest/io/writer.js';
import { countNumbers } from '../../contest/judging/generate.js';
import type { Problem } from '../../contest/problem.js';
import { type Search, search } from '../../contest/runner/search.js';
import { Shrinker } from '../../contest/runner/shrink.js';
import type { ProgramUnderTest, Trial } from '../../contest/runner/trial.js';
import { examples, problemCommand, seedOption } from '../arguments.js';
import { excerpt, isShownWhole, shellWord, tellingPart } from '../excerpt.js';
import { checkOutputPath, writeFile } from '../files.js';
import { writeOut } from '../output.js';
import { type LimitFlags, runUnderTest, someSeconds, withProgram } from '../program-under-test.js';
import { clearProgress, showProgress } from '../progress.js';

interface Flags extends LimitFlags {
  seed: number;
  seconds: number;
  save?: string;
}

const passedIn = ({ lanes }: Search): number => lanes.reduce((sum, { passed }) => sum + passed, 0);

function whatWasTried(problem: Problem, found: Search, { seed, seconds }: Flags): string {
  const sizes = listed(found.lanes.map(({ name, passed }) => `${passed} ${name}`));
  return [
    `No failure found in ${seconds} s with seed ${seed}.`,
    `Tried ${counted(passedIn(found), 'input')}: ${sizes}.`,
    `They had ${found.shapes.size} of the ${problem.contest.shapes.length} shapes, and up to ${found.mostNumbers} numbers.`,
    'That does not prove the program right. Try more --seconds, another --seed, or daywise judge.\n',
  ].join('\n');
}

function replay(problem: Problem, command: readonly string[], flags: Flags, trial: Trial, saved?: string): string {
  const limits = [
    ...(flags.timeLimit === undefined ? [] : ['--time-limit', `${flags.timeLimit}`]),
    ...(flags.memoryLimit === undefined ? [] : ['--memory-limit', `${flags.memoryLimit}`]),
  ];
  const words = ['daywise', 'judge', problem.name, '--tests', saved ?? '-', ...limits, '--', ...command];
  const feed =
    saved === undefined ? `echo ${Buffer.from(trial.input).toString().trim().replaceAll('\n', '  ')} | ` : '';
  return feed + words.map(shellWord).join(' ');
}

function reportFailure(problem: Problem, command: readonly string[], flags: Flags, trial: Trial): void {
  const { instance, input, run, verdict, reason } = trial;
  const right = outputBytes(problem.output(problem.solve(instance, false)));
  const sections = [
    `Input (${countNumbers(problem.contest.layout, instance)} numbers):\n${excerpt(input)}`,
    `The program's output:\n${excerpt(run.output)}`,
    ...(run.stderr ? [`Its stderr:\n${tellingPart(run.stderr)}`] : []),
    `A right output:\n${excerpt(right).replace(/\n+$/, '\n')}`,
    `Reason: ${verdict.replace('-', ' ')}: ${reason}\n`,
  ];
  writeOut(sections.join('\n'));
  // An input that is too long to show would otherwise be lost.
  const saved =
    flags.save ?? (isShownWhole(input) ? undefined : join(mkdtempSync(join(tmpdir(), 'daywise-')), 'failing.in'));
  if (saved !== undefined) {
    writeFile(saved, input);
    writeOut(`Saved: ${printable(saved)}\n`);
  }
  writeOut(`Replay: ${replay(problem, command, flags, trial, saved)}\n`);
}

async function stress(tested: ProgramUnderTest, command: readonly string[], flags: Flags): Promise<void> {
  const found = await search(tested, flags.seed, flags.seconds, (soFar) => showProgress(`${passedIn(soFar)} passed`));
  const { failure } = found;
  clearProgress();
  if (!failure) return writeOut(whatWasTried(tested.problem, found, flags));
  const shrinker = new Shrinker(tested, { ...found, failure }, (numbers) =>
    showProgress(`found a failure; shrinking it, now ${numbers} numbers`),
  );
  showProgress('found a failure; shrinking it');
  const smallest = await shrinker.shrink(flags.seed, flags.seconds);
  clearProgress();
  reportFailure(tested.problem, command, flags, smallest);
  process.exitCode = 1;
}

export function addStress(program: Command): void {
  withProgram(problemCommand(program, 'stress'))
    .description('find a tiny input on which your program fails')
    .addOption(seedOption())
    .option('--seconds <N>', 'how long to search, and then how long to shrink at most', someSeconds, 20)
    .option('--save <file>', 'write the failing input there')
    .addHelpText('after', '\nExit: 0 nothing failed, 1 the program failed, 2 it could not be tried.')
    .addHelpText(
      'after',
      examples('daywise stress milk -- ./a.out', 'daywise stress change --save bad.in -- python3 sol.py'),
    )
    .action((problem: Problem, command: string[], flags: Flags) => {
      if (flags.save !== undefined) checkOutputPath(flags.save, command);
      return runUnderTest(problem, command, flags, (tested) => stress(tested, command, flags));
    });
}
