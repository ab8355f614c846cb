import { expect, test, vi } from 'vitest';
import { envelopes } from '../../src/index.js';
import { kernelWithRoom, withoutKernel } from '../../src/kernel/kernel.js';
import { accept } from '../../src/problems/envelopes/input.js';
import { findStops } from '../../src/problems/envelopes/solve.js';
import { chooseTiling, fillTable } from '../../src/problems/envelopes/table.js';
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

test('middle sizes agree with the plain table for every budget', () => {
  const random = seeded(7);
  for (let round = 0; round < 200; round++) {
    const { int } = random;
    const instance = randomInstance(random, int(50, 900), int(0, 70), int(5, 250), [3, 1e9][round % 2]);
    const expected = collectedByBudget(instance);
    expect([...reachedSolution(instance).proof.totalByBudget]).toEqual(expected);
  }
});

/** The stops at which a play blocks. */
function play(stops, budget, table) {
  const blocked = [];
  for (let stop = 0, left = budget; stop < stops.count - 1; ) {
    if (table.blocks(stop, left)) {
      blocked.push(stop);
      left -= stops.gap[stop++];
    } else stop = stops.resume[stop];
  }
  return blocked;
}

test('tiles and stretches of any size give the plain table, and the same play as one tile', () => {
  const random = seeded(9);
  const { int } = random;
  for (let round = 0; round < 300; round++) {
    const instance = randomInstance(random, int(50, 900), int(1, 120), int(5, 250), [3, 1e9][round % 2]);
    const { budget } = instance;
    const expected = collectedByBudget(instance);
    const stops = findStops(accept(instance));
    const whole = chooseTiling(stops, budget);
    const plan = play(stops, budget, fillTable(stops, budget, whole, true));
    const ringCells = stops.gap.reduce((sum, gap) => sum + gap, 0);
    const tiling = { ...whole, width: int(1, Math.min(20, whole.useful + 1)), tilesAStretch: int(1, 4), ringCells };
    const tiled = () => {
      const table = fillTable(stops, budget, tiling, true);
      return [[...table.totalByBudget], play(stops, budget, table)];
    };
    expect(tiled()).toEqual([expected, plan]);
    expect(withoutKernel(tiled)).toEqual([expected, plan]);
  }
});

test('a budget of several tiles agrees with the plain table', () => {
  const { int, list } = seeded(10);
  const opens = list(2000, 1, 3000);
  const busyUntil = opens.map((at) => at + int(1, 40));
  const instance = { moments: 3040, budget: 1300, opens, closes: opens.map((at) => at + 1), busyUntil };
  instance.coins = list(2000, 1, 1e9);
  expect(chooseTiling(findStops(accept(instance)), 1300).ringCells).toBeGreaterThan(0);
  expect([...reachedSolution(instance).proof.totalByBudget]).toEqual(collectedByBudget(instance));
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

test('many open busy spans and a large budget are answered in bounded memory', () => {
  // One take in every 50 moments is short; all others reach far ahead, each to its own moment.
  const opens = Array.from({ length: 40000 }, (_, i) => i + 1);
  const busyUntil = opens.map((at) => (at % 50 === 1 ? at + 49 : at + 50000));
  const instance = { moments: 1e5, budget: 2000, opens, closes: opens, busyUntil, coins: opens.map((at) => 1e6 - at) };
  kernelWithRoom.mockClear();
  const solution = envelopes.solve(instance, { proof: true });
  // A row of all budgets for each open span would take 600 MiB.
  expect(Math.max(...kernelWithRoom.mock.calls.flat())).toBeLessThan(64 << 20);
  expect(envelopes.verify(instance, solution).verdict).toBe('reached');
});

test.each([0, 8191, 8192, 19999])('a wrong envelope is found at index %i, before what follows the last', (at) => {
  const lines = Array.from({ length: 20000 }, (_, i) => `${i + 1} ${i + 2} ${i + 3} ${i + 4}`);
  const text = (rows) => `30000 5 20000\n${rows.join('\n')}\n`;
  const { opens, closes, busyUntil, coins } = envelopes.parse(text(lines));
  expect([opens[at], closes[at], busyUntil[at], coins[at]]).toEqual([at + 1, at + 2, at + 3, at + 4]);
  expect(() => envelopes.parse(`${text(lines)}${' '.repeat(1e5)}7`)).toThrow('line 20002');
  expect(() => envelopes.parse(`${text(lines.with(at, '5 6 4 1'))}7`)).toThrow(`line ${at + 2}: d[${at + 1}]`);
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
