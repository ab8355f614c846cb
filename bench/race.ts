// npm run bench -- [--seed S] [--turns N] [--only TEXT] [--skip-scaling]
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { measureLimits, raceGrowth } from './large.js';
import { DAYWISE, median, OUT, peakMemory, printHeader, printRow, ratio, timeProcess } from './measure.js';
import { libraryOf, type Name, problemOf, provedOutput } from './proved.js';
import { releasedCommand } from './released.js';
import { integers, shapes } from './workloads.mjs';

const { values: flags } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    turns: { type: 'string', default: '21' },
    only: { type: 'string', default: '' },
    'skip-scaling': { type: 'boolean' },
  },
});
const chosen = Object.keys(shapes).filter((shape) => shape.includes(flags.only));
const firstLine = (output: Buffer): string => output.toString('latin1', 0, output.indexOf(10));

function workload(shape: string, scale: number): string {
  const path = `${OUT}/x${scale}.in`;
  writeFileSync(path, shapes[shape](integers(Number(flags.seed)), scale));
  return path;
}

/** The output that every turn must print: that of a solution whose proof holds, with the total that C++ gives. */
function expectedOutput(name: Name, input: string): Buffer {
  const output = provedOutput(name, readFileSync(input));
  if (firstLine(output) !== firstLine(timeProcess([`${OUT}/${name}-tuned`], input).output)) {
    throw new Error(`${name}: the total differs from the tuned baseline's`);
  }
  return output;
}

function race(shape: string, releasedWords: readonly string[]): void {
  const name = problemOf(shape);
  const library = libraryOf(name);
  const input = workload(shape, 1);
  const bytes = readFileSync(input);
  const expected = expectedOutput(name, input);
  const warmCall = (): Uint8Array => library.format(library.solve(library.parse(bytes)));
  for (let i = 0; i < 10; i++) warmCall();

  const [command, textbook, released, empty, warm, tuned]: number[][] = [[], [], [], [], [], []];
  for (let turn = 0; turn < Number(flags.turns); turn++) {
    // They swap places each turn, since the first runs in the wake of the last turn's checks.
    const timeReleased = (): number =>
      released.push(timeProcess([...releasedWords, 'solve', name], input).milliseconds);
    if (turn % 2 === 1) timeReleased();
    const ours = timeProcess([...DAYWISE, 'solve', name], input);
    if (turn % 2 === 0) timeReleased();
    const usual = timeProcess([`${OUT}/${name}-textbook`], input);
    empty.push(timeProcess([process.execPath, `${OUT}/empty.cjs`], input).milliseconds);
    const start = performance.now();
    const output = warmCall();
    warm.push(performance.now() - start);
    tuned.push(timeProcess([`${OUT}/${name}-tuned`], input).milliseconds);
    command.push(ours.milliseconds);
    textbook.push(usual.milliseconds);
    const agree =
      expected.equals(ours.output) && expected.equals(output) && firstLine(usual.output) === firstLine(expected);
    if (!agree) throw new Error(`${shape}: wrong answer in turn ${turn + 1}`);
  }
  const ratios = [ratio(command, textbook), ratio(command, released), ratio(empty, textbook), ratio(warm, tuned)];
  printRow(shape, ...ratios, ...[command, textbook, warm, tuned].map(median));
}

function resources(shape: string): void {
  const name = problemOf(shape);
  const solve = [...DAYWISE, 'solve', name];
  const json = [...solve, '--json'];
  const input = workload(shape, 1);
  const cells = [peakMemory(solve, input), median([1, 2, 3, 4, 5].map(() => timeProcess(json, input).milliseconds))];
  printRow(shape, ...cells, peakMemory(json, input), flags['skip-scaling'] ? 'not run' : scaling(shape, solve, input));
}

function scaling(shape: string, solve: string[], input: string): string {
  const tenfold = workload(shape, 10);
  const expected = expectedOutput(problemOf(shape), tenfold);
  const [small, large]: number[][] = [[], []];
  for (let turn = 0; turn < 5; turn++) {
    small.push(timeProcess(solve, input).milliseconds);
    const { milliseconds, output } = timeProcess(solve, tenfold);
    if (!expected.equals(output)) throw new Error(`${shape}: wrong answer at ten times the size`);
    large.push(milliseconds);
  }
  return ratio(large, small);
}

for (const name of new Set(chosen.map(problemOf))) {
  for (const kind of ['textbook', 'tuned']) {
    execFileSync('g++', ['-O2', '-o', `${OUT}/${name}-${kind}`, `bench/baselines/${name}-${kind}.cpp`]);
  }
}
writeFileSync(`${OUT}/empty.cjs`, '');
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, seed ${flags.seed}, ${flags.turns} turns`);
if (chosen.length > 0) {
  const released = releasedCommand();
  const ratios = ['Command / textbook', 'Command / released', 'Empty Node / textbook', 'Warm / tuned'];
  printHeader('Workload', ...ratios, 'Command ms', 'Textbook ms', 'Warm ms', 'Tuned ms');
  for (const shape of chosen) race(shape, released);
  printHeader('Workload', 'Command MiB', '`--json` ms', '`--json` MiB', 'Time at 10× / at 1×');
  chosen.forEach(resources);
}
if (!flags['skip-scaling']) {
  raceGrowth(flags.only, Number(flags.seed), Math.min(7, Number(flags.turns)));
  measureLimits(flags.only, Number(flags.seed));
}
