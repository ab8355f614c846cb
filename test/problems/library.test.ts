import fc from 'fast-check';
import { expect, test } from 'vitest';
import { integers, shapes } from '../../bench/workloads.mjs';
import * as daywise from '../../src/index.js';
import { withoutKernel } from '../../src/kernel/kernel.js';
import { problems } from '../../src/problems/registry.js';
import { thrownBy } from '../support/command.js';

const { milk, change, envelopes, InputError } = daywise;

test('the package exports these names and no others', () => {
  expect(Object.keys(daywise).sort()).toEqual(['InputError', 'change', 'envelopes', 'milk']);
});

test.each(Object.keys(shapes))('%s at full size is verified, and the fallback prints the same', (shape) => {
  const name = shape.split('-')[0];
  const problem = daywise[name];
  const input = Buffer.from(shapes[shape](integers(11), 1));
  const instance = problem.parse(input);
  const solution = problem.solve(instance, { proof: true });
  expect(problem.verify(instance, solution).verdict).toBe(name === 'envelopes' ? 'reached' : 'optimal');
  const plain = withoutKernel(() => problem.format(problem.solve(problem.parse(input))));
  expect(Buffer.compare(plain, problem.format(solution))).toBe(0);
});

test.each(problems)('$name leaves its instance and earlier results alone', ({ name, example }) => {
  const problem = daywise[name];
  const instance = problem.parse(example);
  const untouched = structuredClone(instance);
  const solution = problem.solve(instance, { proof: true });
  const output = problem.format(solution);
  const before = structuredClone([solution, output]);
  problem.verify(instance, solution);
  for (const other of problems)
    daywise[other.name].format(daywise[other.name].solve(daywise[other.name].parse(other.example)));
  expect([instance, solution, output]).toEqual([untouched, ...before]);
  expect(problem.solve(instance)).not.toHaveProperty('proof');
});

test.each(problems)('$name verifies any value without throwing', ({ name, example }) => {
  const problem = daywise[name];
  const instance = problem.parse(example);
  const { proof, ...plan } = problem.solve(instance, { proof: true });
  const junk = fc.anything({ withBigInt: true, withTypedArray: true, withSparseArray: true });
  const spoilt = (record) =>
    fc.tuple(fc.constantFrom(...Object.keys(record)), junk).map(([key, value]) => ({ ...record, [key]: value }));
  const solutions = fc.oneof(
    junk,
    spoilt({ ...plan, proof }),
    spoilt(proof).map((bad) => ({ ...plan, proof: bad })),
  );
  const hasVerdict = (solution) => {
    expect(['optimal', 'reached', 'invalid']).toContain(problem.verify(instance, solution).verdict);
  };
  fc.assert(fc.property(solutions, hasVerdict), { seed: 1, numRuns: 1000 });
});

const envelope = { moments: 5, budget: 1, opens: [2], closes: [3], busyUntil: [4], coins: [1] };

test.each([
  [milk, null, 'instance'],
  [milk, { perDay: 0, fridge: [], shop: [] }, 'perDay'],
  [milk, { perDay: 1, fridge: [1, -1], shop: [] }, 'fridge[1]'],
  [milk, { perDay: 1, fridge: [1], shop: [0.5] }, 'shop[0]'],
  [milk, { perDay: 1, fridge: ['1'], shop: [] }, 'fridge[0]'],
  [milk, { perDay: 1, fridge: new Array(2), shop: [] }, 'fridge[0]'],
  [milk, { perDay: 1, fridge: Float64Array.of(Number.NaN), shop: [] }, 'fridge[0]'],
  [milk, { perDay: 1, fridge: [1e12 + 1], shop: [] }, 'fridge[0]'],
  [milk, { perDay: 1, fridge: [] }, 'shop'],
  [change, { coins: 0, bills: [1, 2], weights: [1] }, 'weights'],
  [change, { coins: 0, bills: Uint32Array.of(1, 0), weights: [1, 1] }, 'bills[1]'],
  [change, { coins: 0, bills: [1], weights: [1], note: 0 }, 'note'],
  [envelopes, { ...envelope, closes: [1] }, 'closes[0]'],
  [envelopes, { ...envelope, busyUntil: [2] }, 'busyUntil[0]'],
  [envelopes, { ...envelope, busyUntil: [6] }, 'busyUntil[0]'],
  [envelopes, { ...envelope, coins: [] }, 'coins'],
])('a bad instance written by hand names its field (%#)', (problem, instance, field) => {
  const error = thrownBy(() => problem.solve(instance));
  expect(error).toBeInstanceOf(InputError);
  expect(error.field).toBe(field);
});

test.each([
  [milk, {}, 'feasible'],
  [milk, null, 'solution'],
  [milk, { feasible: 'false' }, 'feasible'],
  [milk, { feasible: true, bought: [1] }, 'count'],
  [milk, { feasible: true, count: 1 }, 'bought'],
  [milk, { feasible: true, count: 2, bought: [1] }, 'bought'],
  [milk, { feasible: true, count: 1, bought: { 1: 1 } }, 'bought'],
  [milk, { feasible: true, count: 1, bought: [2 ** 32] }, 'bought[0]'],
  [change, {}, 'total'],
  [change, { total: 0, coins: [] }, 'notes'],
  [change, { total: 0, notes: [1, 1], coins: [0] }, 'coins'],
  [change, { total: 0, notes: [1], coins: [-1] }, 'coins[0]'],
  [change, { total: 0, notes: [0.5], coins: [0] }, 'notes[0]'],
  [envelopes, {}, 'total'],
  [envelopes, undefined, 'solution'],
  [envelopes, { total: '5' }, 'total'],
  [envelopes, { total: 1e21 }, 'total'],
])('format refuses what is no solution, and names its field (%#)', (problem, solution, field) => {
  const error = thrownBy(() => problem.format(solution));
  expect(error).toBeInstanceOf(InputError);
  expect(error.field).toBe(field);
});

test.each([
  [milk, '1 3 1  0  0 1 2', '2\n2 3\n'],
  [milk, '1 1 1  0  0', '0\n\n'],
  [milk, '2 1 1  0 0  0', '-1\n'],
  [change, '2 50  50 150  1 100', '50\n1 0\n1 50\n'],
  [change, '0 0', '0\n'],
  [envelopes, '1 0 1  1 1 1 5', '5\n'],
])('a solution formats the same after a trip through JSON (%#)', (problem, input, expected) => {
  const solution = problem.solve(problem.parse(input), { proof: true });
  const asArrays = (_key, value) => (ArrayBuffer.isView(value) ? Array.from(value) : value);
  const copies = [undefined, asArrays].map((replacer) => JSON.parse(JSON.stringify(solution, replacer)));
  for (const each of [solution, ...copies]) expect(Buffer.from(problem.format(each)).toString()).toBe(expected);
});
