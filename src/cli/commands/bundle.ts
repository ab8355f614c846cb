import type { Command } from 'commander';
import type { Problem } from '../../contest/problem.js';
import { examples, problemCommand } from '../arguments.js';
import { readBuilt } from '../built.js';
import { writeOut } from '../output.js';

export function addBundle(program: Command): void {
  problemCommand(program, 'bundle')
    .description('print the solver as one JavaScript file, to submit to an online judge')
    .addHelpText('after', examples('daywise bundle milk > milk.js'))
    .action((problem: Problem) => writeOut(readBuilt(`submissions/${problem.name}.js`)));
}
