import { expect, test } from 'vitest';
import { milk } from '../../src/index.js';
import { withoutKernel } from '../../src/kernel/kernel.js';
import { mostCartons } from '../oracles/exhaustive.js';
import { mostCartonsByProgram } from '../oracles/integer-programs.js';
import { text } from '../support/command.js';
import { seeded } from '../support/random.js';

function expectBest(instance, best) {
  const solution = milk.solve(instance, { proof: true });
  const found = [solution.feasible ? solution.count : -1, milk.verify(instance, solution).verdict];
  expect(found, JSON.stringify(instance)).toEqual([best, 'optimal']);
  expect(withoutKernel(() => milk.solve(instance, { proof: true }))).toEqual(solution);
}

test('tiny cases agree with exhaustive search', () => {
  const { int, list } = seeded(1);
  for (let round = 0; round < 3000; round++) {
    const latest = int(0, 8);
    const instance = { perDay: int(1, 3), fridge: list(int(0, 6), 0, latest), shop: list(int(0, 7), 0, latest) };
    expectBest(instance, mostCartons(instance));
  }
});

test('middle sizes agree with an integer program', () => {
  const { int, list } = seeded(2);
  for (let round = 0; round < 15; round++) {
    const instance = { perDay: int(2, 5), fridge: list(int(20, 60), int(0, 4), 25), shop: list(80, 0, int(5, 30)) };
    expectBest(instance, mostCartonsByProgram(instance));
  }
});

test('far dates and huge rates are exact', () => {
  expectBest({ perDay: 1, fridge: [1e12, 0], shop: [2 ** 32, 0, 2 ** 31, 1] }, 3);
  expectBest({ perDay: 1, fridge: [2 ** 32 - 1], shop: [2 ** 31, 0, 0] }, 2);
  expectBest({ perDay: Number.MAX_SAFE_INTEGER, fridge: [0, 0], shop: [0, 1e12] }, 2);
  expectBest({ perDay: 2 ** 32, fridge: [0, 0], shop: [0] }, 1);
});

test('the output is the count and a line of positions, or -1', () => {
  const output = (input) => text(milk.format(milk.solve(milk.parse(input))));
  expect(output('1 3 1 0 0 1 2')).toBe('2\n2 3\n');
  expect(output('1 1 1 0 0')).toBe('0\n\n');
  expect(output('2 1 1 0 0 5')).toBe('-1\n');
});

const instance = { perDay: 1, fridge: [0], shop: [1, 1, 2, 0] };
const right = { feasible: true, count: 2, bought: [2, 3], proof: { day: 1 } };

test.each([
  ['nothing', {}, 'optimal'],
  ['another best set', { bought: [3, 1] }, 'optimal'],
  ['a set that wastes', { bought: [1, 2] }, 'invalid'],
  ['a repeated position', { bought: [3, 3] }, 'invalid'],
  ['position 0', { bought: [0, 3] }, 'invalid'],
  ['a position past the shop', { bought: [2, 5] }, 'invalid'],
  ['a fractional position', { bought: [1.5, 3] }, 'invalid'],
  ['a false count', { count: 3 }, 'invalid'],
  ['a false -1', { feasible: false }, 'invalid'],
  ['a false -1 with a day before -1', { feasible: false, proof: { day: -2 } }, 'invalid'],
  ['a smaller set', { count: 1, bought: [3] }, 'reached'],
  ['a smaller set with a day before -1', { count: 1, bought: [3], proof: { day: -4 } }, 'reached'],
  ['a day that proves nothing', { proof: { day: 0 } }, 'reached'],
  ['no proof', { proof: undefined }, 'reached'],
])('verify, given %s', (_name, changes, verdict) => {
  expect(milk.verify(instance, { ...right, ...changes }).verdict).toBe(verdict);
});

test('a true -1 is optimal only with its day', () => {
  const full = { perDay: 1, fridge: [1, 1, 1], shop: [] };
  expect(milk.verify(full, { feasible: false, proof: { day: 1 } }).verdict).toBe('optimal');
  expect(milk.verify(full, { feasible: false, proof: { day: 0 } }).verdict).toBe('reached');
});
