import { spawnSync } from 'node:child_process';
import { closeSync, mkdirSync, openSync, readFileSync } from 'node:fs';

export const OUT = 'bench/out';
export const DAYWISE = [process.execPath, 'dist/cli/daywise.cjs'];
mkdirSync(OUT, { recursive: true });

// Where it is set, loading these certificates more than doubles Node's start-up.
const { NODE_EXTRA_CA_CERTS: _certificates, ...env } = process.env;

export interface Run {
  readonly milliseconds: number;
  readonly output: Buffer;
}

/** Times a whole process, from a file on stdin to a file on stdout. */
export function timeProcess([program, ...words]: readonly string[], input: string): Run {
  const stdio = [openSync(input, 'r'), openSync(`${OUT}/output`, 'w')];
  const start = performance.now();
  const { status, error, stderr } = spawnSync(program, words, { stdio: [...stdio, 'pipe'], env });
  const milliseconds = performance.now() - start;
  stdio.forEach(closeSync);
  if (status !== 0) throw new Error(`${program} ${words.join(' ')} failed: ${error?.message ?? stderr}`);
  return { milliseconds, output: readFileSync(`${OUT}/output`) };
}

/** The peak resident memory of a Node command, in MiB, as it reports it on exit. */
export function peakMemory([node, ...words]: readonly string[], input: string): number {
  timeProcess([node, '--require', './bench/report-memory.cjs', ...words], input);
  return Number(readFileSync(`${OUT}/memory`, 'utf8')) / 1024;
}

export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))];
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);

/** The median of the turn-by-turn ratios, and their quartiles. */
export function ratio(ours: readonly number[], theirs: readonly number[]): string {
  const ratios = ours.map((time, turn) => time / theirs[turn]);
  const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share).toFixed(2));
  return `${middle} (${low}–${high})`;
}

export function printRow(...cells: (string | number)[]): void {
  console.log(`| ${cells.map((cell) => (typeof cell === 'number' ? cell.toFixed(1) : cell)).join(' | ')} |`);
}

export function printHeader(...cells: string[]): void {
  console.log();
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}
