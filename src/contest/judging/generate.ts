import { quote } from '../../base/quote.js';
import type { Shape } from '../contest.js';
import { field } from '../io/field.js';
import { InputError } from '../io/input-error.js';
import type { Problem } from '../problem.js';
import { writtenNumber } from '../written.js';
import { Draw, LARGEST_SEED, type Size } from './draw.js';
import { inputText } from './input-text.js';

export const SIZES = {
  tiny: { most: 5 },
  small: { most: 40 },
  max: { most: Number.POSITIVE_INFINITY, exact: true },
} as const satisfies Record<string, Size>;

export interface GenerateOptions {
  /** From 0 to 2^32 − 1; default 1. One seed gives the same bytes everywhere. */
  readonly seed?: number;
  /** Default `small`. `max` has the contest's largest counts. */
  readonly size?: 'tiny' | 'small' | 'max';
  /** A name from `daywise generate PROBLEM --list`. By default the seed picks one. */
  readonly shape?: string;
}

/** All that decides a generated input. */
export interface Recipe<Instance = unknown> {
  readonly shape: Shape<Instance>;
  readonly size: Size;
  readonly seed: number;
}

export function make<Instance>({ shape, size, seed }: Recipe<Instance>): Instance {
  return shape.make(new Draw(seed, size));
}

function choice<Choice>(name: string, given: unknown, choices: ReadonlyMap<unknown, Choice>): Choice {
  const chosen = choices.get(given);
  if (chosen !== undefined) return chosen;
  const expected = `one of ${[...choices.keys()].join(', ')}`;
  throw new InputError({ field: name, expected, found: quote(String(given)) });
}

export function generate({ contest }: Problem, { seed = 1, size = 'small', shape }: GenerateOptions): Uint8Array {
  const { shapes, layout } = contest;
  writtenNumber(seed, 'seed', field('seed', 'seed', 0, LARGEST_SEED));
  const instance = make({
    seed,
    size: choice<Size>('size', size, new Map(Object.entries(SIZES))),
    shape: choice(
      'shape',
      shape ?? shapes[seed % shapes.length].name,
      new Map(shapes.map((each) => [each.name, each])),
    ),
  });
  return inputText(layout, instance);
}
