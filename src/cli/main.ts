import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { problems } from '../problems/registry.js';
import { printable } from '../text/quote.js';
import { examples } from './arguments.js';
import { addSolve } from './commands/solve.js';
import { report, writeErr, writeOut } from './output.js';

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
    .addHelpText('after', `\nProblems:\n${list.join('\n')}\n${examples('daywise solve milk input.txt')}`);
  addSolve(program);
  return program;
}

/** Runs a command line and returns its exit code. */
export async function main(words: string[]): Promise<number> {
  try {
    await createProgram().parseAsync(words, { from: 'user' });
    return Number(process.exitCode ?? 0);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    return report(error);
  }
}
