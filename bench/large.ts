// Inputs far past the contest's: how envelopes' cost grows with its budget, and each problem at its stated limits.
import { closeSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { DAYWISE, median, OUT, peakMemory, printHeader, printRow, ratio, timeProcess } from './measure.js';
import { problemOf, provedOutput } from './proved.js';
import { integers } from './workloads.mjs';

type Random = (low: number, high: number) => number;
/** So many numbers or lines, each made anew, and what stands between them. */
type Part = readonly [count: number, make: () => number | string, separator: string];
type Shape = (random: Random) => readonly [head: string, ...parts: Part[]];

/** Each envelope is open for up to `open` more moments, and then keeps the collector busy for up to `busy`. */
function envelopes(moments: number, budget: number, count: number, open: number, busy: number): Shape {
  return (random) => {
    const line = (): string => {
      const opens = random(1, moments);
      const closes = Math.min(moments, opens + random(0, open));
      return `${opens} ${closes} ${Math.min(moments, closes + random(0, busy))} ${random(1, 1e9)}`;
    };
    return [`${moments} ${budget} ${count}`, [count, line, '\n']];
  };
}

function milk(latest: number): Shape {
  return (random) => {
    const expiries: Part = [2e7, () => random(latest / 10, latest), ' '];
    return ['20000000 20000000 1', expiries, expiries];
  };
}

const limits: Record<string, Shape> = {
  'milk-limit': milk(3e7),
  'milk-limit-late': milk(1e12),
  'change-limit': (random) => ['5000000 0', [5e6, () => random(1, 1e9), ' '], [5e6, () => random(1, 1e7), ' ']],
  'envelopes-limit-count': envelopes(2e6, 2000, 2e6, 5, 10),
  'envelopes-limit-moments': envelopes(1e12, 2000, 2e6, 1000, 1e6),
  'envelopes-limit-budget': envelopes(4e7, 1e6, 4000, 2e4, 2e4),
};

/** Writes in pieces, since the largest inputs do not fit a string. */
function written(name: string, shape: Shape, seed: number): string {
  const path = `${OUT}/${name}.in`;
  const file = openSync(path, 'w');
  const [head, ...parts] = shape(integers(seed));
  writeFileSync(file, `${head}\n`);
  for (const [count, make, separator] of parts) {
    for (let left = count; left > 0; left -= 1e4) {
      const piece = Array.from({ length: Math.min(left, 1e4) }, make).join(separator);
      writeFileSync(file, piece + (left > 1e4 ? separator : '\n'));
    }
  }
  closeSync(file);
  return path;
}

/** The first number of a plain or a JSON output. */
const totalOf = (output: Buffer): string | undefined => /\d+/.exec(output.toString('latin1', 0, 99))?.[0];

interface Side {
  readonly shape: Shape;
  readonly flags?: readonly string[];
}

const busy = (budget: number): Shape => envelopes(1e5, budget, 1e5, 5, 2000);
const short = envelopes(1e5, 20000, 1e5, 5, 10);
const growth: Record<string, readonly [what: string, over: Side, under: Side]> = {
  'envelopes-growth-budget': ['m = 20,000 over m = 5,000', { shape: busy(20000) }, { shape: busy(5000) }],
  'envelopes-growth-proof': ['`--json` over plain, m = 20,000', { shape: short, flags: ['--json'] }, { shape: short }],
};

export function raceGrowth(only: string, seed: number, turns: number): void {
  const chosen = Object.entries(growth).filter(([name]) => name.includes(only));
  if (chosen.length > 0) printHeader('Workload', 'Compared', 'Ratio', 'Over ms', 'Under ms');
  for (const [name, [what, ...sides]] of chosen) {
    const runs = sides.map(({ shape, flags = [] }, side) => {
      const input = written(`side-${side}`, shape, seed);
      const total = totalOf(provedOutput('envelopes', readFileSync(input)));
      return (): number => {
        const { milliseconds, output } = timeProcess([...DAYWISE, 'solve', 'envelopes', ...flags], input);
        if (totalOf(output) !== total) throw new Error(`${name}: wrong answer`);
        return milliseconds;
      };
    });
    const times = Array.from({ length: turns }, () => runs.map((run) => run()));
    const [over, under] = [0, 1].map((side) => times.map((turn) => turn[side]));
    printRow(name, what, ratio(over, under), median(over), median(under));
  }
}

/** One run each, since some take many seconds. The `--json` run must give the plain one's total. */
export function measureLimits(only: string, seed: number): void {
  const chosen = Object.entries(limits).filter(([name]) => name.includes(only));
  if (chosen.length > 0) printHeader('Workload', 'Seconds', 'MiB', '`--json` seconds', '`--json` MiB');
  for (const [name, shape] of chosen) {
    const input = written('limit', shape, seed);
    const [plain, json] = [[], ['--json']].map((flags) => {
      const command = [...DAYWISE, 'solve', problemOf(name), ...flags];
      const { milliseconds, output } = timeProcess(command, input);
      return { total: totalOf(output), cells: [milliseconds / 1000, peakMemory(command, input)] };
    });
    if (json.total !== plain.total) throw new Error(`${name}: the totals differ`);
    printRow(name, ...plain.cells, ...json.cells);
    rmSync(input);
  }
}
