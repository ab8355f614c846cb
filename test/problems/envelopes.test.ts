import { expect, test, vi } from 'vitest';
import { envelopes } from '../../src/index.js';
import { kernelWithRoom, withoutKernel } from '../../src/kernel/kernel.js';
import { accept } from '../../src/problems/envelopes/input.js';
import { findStops } from '../../src/problems/envelopes/solve.js';
import { byBudget, byStop, Choices } from '../../src/problems/envelopes/table.js';
import { collectedByBudget, leastCollected } from '../oracles/exhaustive.js';
import { seeded } from '../support/random.js';

vi.mock('../../src/kernel/kernel.js', { spy: true });

function randomInstance({ int, list }, moments, budget, count, richest) {
  const [open, busy] = [int(0, moments >> int(0, 6)), int(0, moments >> int(0, 6))];
  const opens = list(count, 1, moments);
  const closes = opens.map((at) => Math.min(moments, at + int(0, open)));
  const busyUntil = closes.map((at) => Math.min(moments, at + int(0, busy)));
  return { moments, budget, opens, closes, busyUntil, coins: list(count, 1, richest) };
}

function reachedSolution(instance) {
  const solution = envelopes.solve(instance, { proof: true });
  expect(envelopes.verify(instance, solution).verdict, JSON.stringify(instance)).toBe('reached');
  expect(withoutKernel(() => envelopes.solve(instance, { proof: true }))).toEqual(solution);
  expect(envelopes.solve(instance)).toEqual({ total: solution.total });
  return solution;
}

test('tiny cases agree with exhaustive search', () => {
  const random = seeded(6);
  for (let round = 0; round < 3000; round++) {
    const instance = randomInstance(random, random.int(1, 13), random.int(0, 4), random.int(0, 7), 4);
    expect(reachedSolution(instance).total, JSON.stringify(instance)).toBe(leastCollected(instance));
  }
});

test('middle sizes agree with the plain table for every budget, in both orders of filling', () => {
  const random = seeded(7);
  for (let round = 0; round < 200; round++) {
    const { int } = random;
    const instance = randomInstance(random, int(50, 900), int(0, 70), int(5, 250), [3, 1e9][round % 2]);
    const expected = collectedByBudget(instance);
    expect([...reachedSolution(instance).proof.totalByBudget]).toEqual(expected);
    const stops = findStops(accept(instance));
    const [fast, lean] = [byStop, byBudget].map((order) => {
      const choices = new Choices(stops.count, instance.budget);
      expect([...order(stops, instance.budget).fill(choices)]).toEqual(expected);
      return choices;
    });
    expect(lean).toEqual(fast);
  }
});

test('moving everything to the end of a timeline of 10^12 changes nothing', () => {
  const random = seeded(8);
  for (let round = 0; round < 100; round++) {
    const near = randomInstance(random, 100, random.int(0, 20), 30, 50);
    const [opens, closes, busyUntil] = [near.opens, near.closes, near.busyUntil].map((all) =>
      all.map((at) => at + 1e12 - 100),
    );
    expect(reachedSolution({ ...near, moments: 1e12, opens, closes, busyUntil }).total).toBe(
      collectedByBudget(near).at(-1),
    );
  }
});

test.each([
  ['many open busy spans are answered in the order that needs less memory', 40000, false],
  ['fewer are answered in the fast order, though it needs more', 10000, true],
])('%s', (_name, count, inFastOrder) => {
  // One take in every 50 moments is short; all others reach far ahead, each to its own moment.
  const opens = Array.from({ length: count }, (_, i) => i + 1);
  const busyUntil = opens.map((at) => (at % 50 === 1 ? at + 49 : at + 50000));
  const instance = { moments: 1e5, budget: 200, opens, closes: opens, busyUntil, coins: opens.map((at) => 1e6 - at) };
  const stops = findStops(accept(instance));
  const fast = byStop(stops, 200);
  expect(fast.cells).toBeGreaterThan(50 * byBudget(stops, 200).cells);

  // The fast order shows itself by asking the kernel for room for its table.
  kernelWithRoom.mockClear();
  const solution = envelopes.solve(instance, { proof: true });
  const mostBytes = Math.max(...kernelWithRoom.mock.calls.flat());
  expect(mostBytes >= 8 * fast.cells).toBe(inFastOrder);
  expect([solution.total, envelopes.verify(instance, solution).verdict]).toEqual([fast.fill()[200], 'reached']);
});

const instance = { moments: 3, budget: 1, opens: [1, 2, 3], closes: [1, 2, 3], busyUntil: [1, 3, 3], coins: [4, 5, 9] };
const proof = { disturbed: [1], taken: [{ envelope: 2, at: 2 }], totalByBudget: [9, 5] };

test.each([
  ['nothing', 5, {}, 'reached'],
  [
    'only the disturbed moments of a worse plan',
    13,
    { disturbed: [2], taken: undefined, totalByBudget: undefined },
    'reached',
  ],
  ['a false total', 4, {}, 'invalid'],
  ['too many disturbances', 9, { disturbed: [1, 2], taken: undefined, totalByBudget: undefined }, 'invalid'],
  ['a moment past the end', 9, { disturbed: [4], taken: undefined, totalByBudget: undefined }, 'invalid'],
  ['another envelope', 5, { taken: [{ envelope: 3, at: 2 }] }, 'invalid'],
  ['another time', 5, { taken: [{ envelope: 2, at: 3 }] }, 'invalid'],
  ['no envelopes', 5, { taken: [] }, 'invalid'],
  ['a false undisturbed total', 5, { totalByBudget: [10, 5] }, 'invalid'],
  ['a false last total', 5, { totalByBudget: [9, 4] }, 'invalid'],
  ['no plan', 5, { disturbed: undefined }, 'invalid'],
])('verify, given %s', (_name, total, changes, verdict) => {
  expect(envelopes.verify(instance, { total, proof: { ...proof, ...changes } }).verdict).toBe(verdict);
});
