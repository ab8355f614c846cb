// The worker's side of the three problems' views.

import { toBytes } from '../../base/bytes.js';
import { InputError } from '../../contest/io/input-error.js';
import { Reader } from '../../contest/io/reader.js';
import { refuseLargeInput, sourceOf } from '../../contest/io/source.js';
import { toUtf8 } from '../../contest/io/tokens.js';
import { outputBytes } from '../../contest/io/writer.js';
import { type Check, Checker } from '../../contest/judging/check.js';
import { type GenerateOptions, generate } from '../../contest/judging/generate.js';
import type { Explanation, Problem, Settings } from '../../contest/problem.js';
import { problems } from '../../problems/registry.js';
import { type Input, LONGEST_EDITABLE } from '../input.js';

export interface Question {
  readonly name: string;
  readonly input: Input;
  readonly settings: Settings;
}

export type Answer =
  | { readonly error: { readonly message: string; readonly line?: number } }
  | {
      readonly error?: undefined;
      readonly explanation: Explanation;
      readonly output: Blob;
      readonly outputStart: string;
    };

const OUTPUT_SHOWN = 2000;

const named = (name: string): Problem => problems.find((problem) => problem.name === name) as Problem;
const blobOf = (bytes: Uint8Array): Blob => new Blob([bytes as Uint8Array<ArrayBuffer>]);

async function bytesOf(input: Input): Promise<Uint8Array> {
  if (typeof input === 'string') return toBytes(input);
  refuseLargeInput(input.size);
  return toBytes(await input.arrayBuffer());
}

async function instanceOf({ name, input, settings }: Question): Promise<unknown> {
  return named(name).parse(new Reader(sourceOf(await bytesOf(input))), settings);
}

async function editable(file: Blob): Promise<Input> {
  return file.size > LONGEST_EDITABLE
    ? file
    : new TextDecoder().decode(toUtf8(await bytesOf(file))).replace(/\r\n?/g, '\n');
}

export const problemService = {
  editable,

  generate: (name: string, options: GenerateOptions): Promise<Input> =>
    editable(blobOf(generate(named(name), options))),

  async answer(question: Question): Promise<Answer> {
    try {
      const problem = named(question.name);
      const instance = await instanceOf(question);
      const solution = problem.solve(instance, true);
      const output = outputBytes(problem.output(solution));
      const outputStart =
        new TextDecoder().decode(output.subarray(0, OUTPUT_SHOWN)) + (output.length > OUTPUT_SHOWN ? '…' : '');
      return { explanation: problem.explain(instance, solution), output: blobOf(output), outputStart };
    } catch (error) {
      if (error instanceof InputError) return { error: { message: error.message, line: error.line } };
      throw error;
    }
  },

  async check(question: Question, output: Input): Promise<Check> {
    return new Checker(named(question.name), await instanceOf(question)).check(await bytesOf(output));
  },
};
