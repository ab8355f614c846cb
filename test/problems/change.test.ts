import { expect, test } from 'vitest';
import { change } from '../../src/index.js';
import { withoutKernel } from '../../src/kernel/kernel.js';
import { leastChange } from '../oracles/exhaustive.js';
import { leastChangeByProgram } from '../oracles/integer-programs.js';
import { thrownBy } from '../support/command.js';
import { seeded } from '../support/random.js';

function provedTotal(instance) {
  const solution = change.solve(instance, { proof: true });
  expect(change.verify(instance, solution).verdict, JSON.stringify(instance)).toBe('optimal');
  expect(withoutKernel(() => change.solve(instance, { proof: true }))).toEqual(solution);
  return solution.total;
}

test('tiny cases agree with exhaustive search, for any note', () => {
  const { int, list } = seeded(3);
  for (let round = 0; round < 3000; round++) {
    const [days, note] = [int(0, 6), round % 20 === 0 ? 100 : int(1, 10)];
    const instance = { coins: int(0, 2 * note), bills: list(days, 1, 3 * note), weights: list(days, 1, 6), note };
    expect(provedTotal(instance), JSON.stringify(instance)).toBe(leastChange(instance));
  }
});

test('middle sizes agree with an integer program', () => {
  const { int, list } = seeded(4);
  for (let round = 0; round < 6; round++) {
    const instance = { coins: int(0, 300), bills: list(30, 1, 400), weights: list(30, 1, 50), note: 100 };
    expect(provedTotal(instance)).toBe(leastChangeByProgram(instance));
  }
});

test('large values, and short days far apart, are proved', () => {
  const { int, list } = seeded(5);
  for (let round = 0; round < 200; round++) {
    const [days, note] = [int(1, 700), 10 ** int(1, 9)];
    const bills = list(days, 1, [2, 1e9][round % 2]);
    provedTotal({ coins: int(0, 3 * note), bills, weights: list(days, 1, Math.min(1e9, 1e13 / note)), note });
  }
});

test('a total that could pass 2^53 is refused, from text and by hand', () => {
  const fromText = thrownBy(() => change.parse('2 0\n1 1\n1\n1000000000\n', { note: 1e9 }));
  expect(fromText).toMatchObject({ line: 4, field: 'w[2] (cost of a piece of change)' });
  expect(() => change.solve({ coins: 0, bills: [1], weights: [1e9], note: 1e9 })).toThrow(/weights\[0\].*2\^53/);
  expect(provedTotal({ coins: 0, bills: [1], weights: [9e6], note: 1e9 })).toBe(8999999991000000);
});

const instance = { coins: 150, bills: [150, 50, 70], weights: [1, 2, 9] };
const right = { total: 50, notes: [2, 0, 0], coins: [0, 50, 70], proof: { prices: [50, 50, 50] } };

test.each([
  ['nothing', {}, 'optimal'],
  ['a false total', { total: 49 }, 'invalid'],
  ['coins that are not held', { total: 0, notes: [1, 0, 0], coins: [50, 50, 70] }, 'invalid'],
  ['too small a payment', { coins: [0, 49, 70] }, 'invalid'],
  ['too large a payment', { total: 10049, notes: [10001, 0, 0] }, 'invalid'],
  ['negative coins', { total: 0, coins: [-50, 50, 70] }, 'invalid'],
  ['a missing day', { notes: [2, 0], coins: [0, 50] }, 'invalid'],
  ['a dearer plan', { total: 100, notes: [1, 1, 0], coins: [50, 0, 70] }, 'reached'],
  [
    'rising prices for a dearer plan',
    { total: 100, notes: [1, 1, 0], coins: [50, 0, 70], proof: { prices: [0, 0, 100] } },
    'reached',
  ],
  ['low prices', { proof: { prices: [49, 49, 49] } }, 'reached'],
  ['too few prices', { proof: { prices: [50] } }, 'reached'],
  ['prices that are not numbers', { proof: { prices: [Number.NaN, 50, 50] } }, 'reached'],
])('verify, given %s', (_name, changes, verdict) => {
  expect(change.verify(instance, { ...right, ...changes }).verdict).toBe(verdict);
});

test('a hundred coins may stand in for a note', () => {
  const solution = { total: 0, notes: [0], coins: [150], proof: { prices: [0] } };
  expect(change.verify({ coins: 150, bills: [150], weights: [1] }, solution).verdict).toBe('optimal');
});
