// What `judge` and `stress` share: the program's arguments, its limits, and ending it whatever happens.
import { constants } from 'node:os';
import { type Command, InvalidArgumentError } from 'commander';
import { printable } from '../base/quote.js';
import type { Problem } from '../contest/problem.js';
import { CannotStart, Program } from '../contest/runner/program.js';
import type { ProgramUnderTest } from '../contest/runner/trial.js';
import { wholeNumber } from './arguments.js';
import { causeOf, Failure } from './failure.js';
import { clearProgress } from './progress.js';

export interface LimitFlags {
  timeLimit?: number;
  memoryLimit?: number;
}

export function someSeconds(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)$/.test(text) && Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new InvalidArgumentError('Expected seconds, above 0 and at most 86400.');
}

export function withProgram(command: Command): Command {
  return command
    .usage('<problem> [options] -- <command...>')
    .argument('<command...>', 'your program and its arguments; no shell reads them')
    .option('--time-limit <seconds>', "for each run (default: the contest's)", someSeconds)
    .option('--memory-limit <MiB>', "for each run (default: the contest's)", wholeNumber(1, 1 << 20));
}

export async function runUnderTest(
  problem: Problem,
  command: readonly string[],
  { timeLimit, memoryLimit }: LimitFlags,
  job: (tested: ProgramUnderTest) => Promise<void>,
): Promise<void> {
  if (command[0] === '') throw new Failure("the program's name is empty");
  const program = new Program(command);
  process.on('exit', () => {
    clearProgress();
    program.close();
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  const limits = { seconds: timeLimit ?? problem.contest.seconds, mebibytes: memoryLimit ?? problem.contest.mebibytes };
  try {
    await job({ problem, program, limits });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall === 'write') {
      throw new Failure(`cannot write the program's input to a temporary file: ${causeOf(error)}`);
    }
    if (!(error instanceof CannotStart)) throw error;
    const [name] = command;
    const hint = name.includes(' ')
      ? ' (give each word apart, without quotes)'
      : name.includes('/')
        ? ''
        : ` (for a file here, write ./${name})`;
    throw new Failure(printable(`cannot run ${name}: ${error.message}${error.isMissing ? hint : ''}`));
  }
}
