import type { Command } from 'commander';
import { printable } from '../../base/quote.js';
import { wrapped } from '../../base/words.js';
import type { Explanation, Problem } from '../../contest/problem.js';
import { readInstance } from '../answer.js';
import { examples, problemCommand, settingsFor, withSettings } from '../arguments.js';
import { checkOutputPath, formatFor, writeFile } from '../files.js';
import { writeErr, writeOut } from '../output.js';

type Pictures = typeof import('../pictures.js');

const FORMATS: Readonly<Record<string, (pictures: Pictures, problem: Problem, explanation: Explanation) => string>> = {
  '.html': ({ problemReport, document }, problem, explanation) => problemReport(problem, explanation, document),
  '.svg': ({ svgFile, document }, _problem, { figures }) => svgFile(figures[0], document),
};

const paragraph = (text: string): string => `${wrapped(text, 80).join('\n')}\n`;

async function asText({ headline, plan, proof, table }: Explanation): Promise<string> {
  const { aligned } = await import('../columns.js');
  const rows = table.rows.length === 0 ? [] : [`${table.caption}:\n${aligned([table.headings, ...table.rows])}`];
  return [paragraph(`${headline} ${plan}`), ...proof.split('\n\n').map(paragraph), ...rows].join('\n');
}

export function addExplain(program: Command): void {
  withSettings(problemCommand(program, 'explain'))
    .description('tell the plan, and why nothing is better')
    .argument('[file]', 'the input (default: stdin)')
    .option('--out <file>', 'write a report (.html) or its main chart (.svg)')
    .addHelpText(
      'after',
      examples('daywise explain milk input.txt', 'daywise explain change input.txt --out report.html'),
    )
    .action(async (problem: Problem, file: string | undefined, flags: { out?: string }) => {
      const { out } = flags;
      if (out !== undefined) checkOutputPath(out, [file ?? '-']);
      const format = out === undefined ? undefined : formatFor(out, FORMATS);
      const instance = readInstance(problem, file, settingsFor(problem, flags));
      const explanation = problem.explain(instance, problem.solve(instance, true));
      if (out && format) writeFile(out, format(await import('../pictures.js'), problem, explanation));
      writeOut(await asText(explanation));
      if (out) writeErr(`Wrote ${printable(out)}.\n`);
    });
}
