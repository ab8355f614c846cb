import type { Reader } from './io/reader.js';
import type { Draw } from './judging/draw.js';
import type { OutputReader } from './judging/output-reader.js';

/** A kind of input, named for the mistake that it exposes. */
export interface Shape<Instance> {
  readonly name: string;
  readonly description: string;
  make(draw: Draw): Instance;
}

/** Lists of equal length, whose rows can be removed together. */
export type Table = readonly Uint32Array[];

/** An instance as plain numbers, without its counts, so that it can be shrunk by code that knows no problem. */
export interface Parts {
  readonly scalars: readonly number[];
  readonly tables: readonly Table[];
}

/** The lines of an input. The first is its head, which gives the length of the others. */
export interface Layout<Instance> {
  /** Every number in order, in pieces, of which the first is the head. */
  numbers(instance: Instance): readonly ArrayLike<number>[];
  /** How many numbers are on this line, counted from 1. It is 0 after the last. */
  lineLength(head: ArrayLike<number>, line: number): number;
}

export interface Shrinking<Instance> {
  split(instance: Instance): Parts;
  /** Mends what ties the numbers together. The result may still be outside the limits. */
  join(parts: Parts): Instance;
  /** Smaller instances that keep this one's character in ways that only the problem knows. */
  simpler(instance: Instance): Iterable<Instance>;
}

/** A problem as the contest sets it: what it takes to make tests and to judge other people's programs. */
export interface Contest<Instance, Solution> {
  readonly seconds: number;
  readonly mebibytes: number;
  /** The longest that a list may be. */
  readonly largestCount: number;
  /** Reads any layout, within the contest's own limits. */
  parse(input: Reader): Instance;
  /** Reads a contestant's whole output, and says why it is not as good as `best`, if it is not. */
  outputFault(instance: Instance, best: Solution, output: OutputReader): string | undefined;
  readonly layout: Layout<Instance>;
  readonly shapes: readonly Shape<Instance>[];
  /** The least input for each well-known mistake, by name. */
  readonly traps: Readonly<Record<string, string>>;
  readonly shrinking: Shrinking<Instance>;
}
