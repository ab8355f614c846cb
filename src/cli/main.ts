import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { printable } from '../base/quote.js';
import { FAIL_EXIT_CODE } from '../contest/judging/protocols.js';
import { problems } from '../problems/registry.js';
import { examples } from './arguments.js';
import { addBundle } from './commands/bundle.js';
import { addCheck } from './commands/check.js';
import { addExplain } from './commands/explain.js';
import { addGenerate } from './commands/generate.js';
import { addGrade } from './commands/grade.js';
import { addJudge } from './commands/judge.js';
import { addLearn } from './commands/learn.js';
import { addPackage } from './commands/package.js';
import { addPage } from './commands/page.js';
import { addSolve } from './commands/solve.js';
import { addStock } from './commands/stock.js';
import { addStress } from './commands/stress.js';
import { addValidate } from './commands/validate.js';
import { report, writeErr, writeOut } from './output.js';
import { watchRepeatedFlags } from './repeated-flags.js';

function createProgram(): Command {
  const list = problems.map(({ name, code, summary }) => `  ${name.padEnd(11)}${code.padEnd(7)}${summary}`);
  const program = new Command('daywise')
    .description(manifest.description)
    .version(manifest.version)
    .exitOverride()
    .configureOutput({
      writeOut,
      writeErr,
      outputError: (text, write) =>
        write(
          text
            .replace(/^error:/, 'daywise:')
            .split('\n')
            .map(printable)
            .join('\n'),
        ),
    })
    .addHelpText(
      'after',
      `\nProblems:\n${list.join('\n')}\n${examples('daywise solve milk input.txt', 'daywise stock stock.xlsx --use 30/month')}`,
    );
  const commands = [
    addStock,
    addPage,
    addLearn,
    addSolve,
    addExplain,
    addStress,
    addJudge,
    addGrade,
    addCheck,
    addValidate,
    addGenerate,
    addPackage,
    addBundle,
  ];
  for (const add of commands) add(program);
  for (const command of program.commands) watchRepeatedFlags(command);
  return program;
}

/** Runs a command line and returns its exit code. */
export async function main(words: string[]): Promise<number> {
  try {
    await createProgram().parseAsync(words, { from: 'user' });
    return Number(process.exitCode ?? 0);
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return 0;
    const exitCode = error instanceof CommanderError ? 2 : report(error);
    // To a judge, a checker's 2 would blame the contestant.
    return words[0] === 'check' ? FAIL_EXIT_CODE : exitCode;
  }
}
