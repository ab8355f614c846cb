import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emitJson } from '../../src/base/json-writer.js';
import { printableJson } from '../../src/base/quote.js';

function written(value) {
  const pieces = [];
  emitJson(value, (piece) => pieces.push(Buffer.from(piece)));
  return Buffer.concat(pieces).toString();
}

test('any plain data is written as JSON.stringify writes it, and safe for a terminal', () => {
  const values = fc.anything({ stringUnit: 'binary', maxDepth: 3 }).filter((value) => value !== undefined);
  fc.assert(
    fc.property(values, (value) => written(value) === `${printableJson(value)}\n`),
    { seed: 1, numRuns: 2000 },
  );
  expect(written(['\x1b\x7f\u202e\ud800"\\é'])).toBe('["\\u001b\\u007f\\u202e\\ud800\\"\\\\é"]\n');
});

test('every number keeps its shortest form', () => {
  const decimals = fc.tuple(fc.nat(), fc.nat(999_999), fc.nat(16)).map(([a, b, e]) => (a * 1e6 + b) / 10 ** e);
  const edges = [0, -0, 1e-6, 1e-7, 0.1 + 0.2, 999_999_999.999999, 1e9, 2 ** 53, 1e21, -1.5, Number.NaN];
  const numbers = [...edges, ...fc.sample(decimals, { seed: 1, numRuns: 20_000 })];
  expect(written(numbers)).toBe(`${JSON.stringify(numbers)}\n`);
});

test('nothing is lost where a piece ends, or in a text longer than a piece', () => {
  const records = Array.from({ length: 5000 }, (_, i) => ({ [`f${i % 7}`]: 'x'.repeat(i % 90), none: undefined, i }));
  const value = { records, long: 'y'.repeat(70_000), wide: 'я'.repeat(70_000), ['k'.repeat(300_000)]: [[], {}] };
  expect(written(value)).toBe(`${JSON.stringify(value)}\n`);
  expect(written({ list: Uint32Array.of(1, 4e9) })).toBe('{"list":[1,4000000000]}\n');
});
