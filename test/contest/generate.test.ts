import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import * as daywise from '../../src/index.js';
import { problems } from '../../src/problems/registry.js';
import { text, thrownBy } from '../support/command.js';

const LARGEST_COUNTS = { milk: /^1000000 1000000 \d+\n/, change: /^100000 \d+\n/, envelopes: /^100000 200 100000\n/ };

describe.each(problems)('$name', ({ name, contest: { shapes } }) => {
  const { generate, validate } = daywise[name];

  test('every shape is valid, and one seed gives the same bytes everywhere', () => {
    const hash = createHash('sha256');
    for (const { name: shape } of shapes) {
      for (const size of ['tiny', 'small']) {
        for (let seed = 0; seed < 60; seed++) {
          const input = generate({ seed, size, shape });
          expect(validate(input), text(input)).toEqual({ valid: true });
          hash.update(input);
        }
      }
    }
    expect(hash.digest('hex')).toMatchSnapshot();
  });

  test('max has the largest counts', () => {
    const input = generate({ seed: 3, size: 'max' });
    expect(text(input.subarray(0, 40))).toMatch(LARGEST_COUNTS[name]);
    expect(validate(input)).toEqual({ valid: true });
  });

  test('tiny inputs reach the largest legal value', () => {
    const values = Array.from({ length: 300 }, (_, seed) => text(generate({ seed, size: 'tiny' })).split(/\s/)).flat();
    expect(Math.max(...values)).toBe({ milk: 1e7, change: 1e9, envelopes: 1e9 }[name]);
  });

  test.each([{ seed: -1 }, { seed: 1.5 }, { size: 'huge' }, { shape: 'round' }])('%o is refused', (options) => {
    expect(thrownBy(() => generate(options))).toMatchObject({ name: 'InputError', field: Object.keys(options)[0] });
  });
});
