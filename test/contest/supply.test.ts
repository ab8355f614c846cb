import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { expect, test, vi } from 'vitest';
import { inputText } from '../../src/contest/judging/generate.js';
import { Random } from '../../src/contest/judging/random.js';
import { suite } from '../../src/contest/judging/suite.js';
import { judgeOn } from '../../src/contest/runner/judge.js';
import { Supply } from '../../src/contest/runner/supply.js';
import { envelopes } from '../../src/problems/envelopes/index.js';
import { milk } from '../../src/problems/milk/index.js';
import { problems } from '../../src/problems/registry.js';
import { BIN } from '../support/command.js';

const largeTest = (problem) => suite(problem, 7).find(({ name }) => name.includes('-large-'));

/** Typed arrays as Base64, which compares quickly. */
const asText = (ready) =>
  JSON.stringify(ready, (_, value) =>
    ArrayBuffer.isView(value)
      ? `${value.constructor.name} ${Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('base64')}`
      : value,
  );

function madePlainly(problem, test) {
  const instance = test.instance();
  return asText({ instance, input: inputText(problem.contest.layout, instance) });
}

test.each([1, 2, 3, 1000, 2 ** 31 + 1, 2 ** 32 - 1, 2 ** 32])('one of %d is drawn as pure-rand draws it', (choices) => {
  const random = new Random(5);
  const generator = xoroshiro128plus(5);
  generator.jump();
  const draws = (draw) => Array.from({ length: 500 }, () => draw(-1, choices - 2));
  expect(draws((low, high) => random.int(low, high))).toEqual(draws((low, high) => uniformInt(generator, low, high)));
});

test('the built thread makes the same tests', async () => {
  const worker = new Worker(join(dirname(BIN), 'test-maker.js'));
  for (const problem of problems) {
    const large = largeTest(problem);
    worker.postMessage({ ...large.recipe, problem: problem.name, shape: large.recipe.shape.name });
    const [made] = await once(worker, 'message');
    expect(asText(made) === madePlainly(problem, large), problem.name).toBe(true);
  }
  await worker.terminate();
});

test('a test is made here where the thread fails, and only once for all programs', async () => {
  const large = largeTest(milk);
  const expected = madePlainly(milk, large);
  const instance = vi.spyOn(large, 'instance');
  // Beside the sources there is no built file for the thread to run.
  const supply = new Supply(milk, [large], { isReused: true });
  for (let program = 0; program < 3; program++) {
    supply.workAhead(0);
    expect(asText(await supply.take(large)) === expected).toBe(true);
  }
  expect(instance).toHaveBeenCalledTimes(1);
});

test('a timeout beside our own work is tried again at rest, even after a wrong answer', async () => {
  const supply = new Supply(envelopes, suite(envelopes, 1).slice(0, 4));
  const events = [];
  vi.spyOn(supply, 'workAhead').mockImplementation(() => events.push('ahead'));
  vi.spyOn(supply, 'rest').mockImplementation(async () => void events.push('rest'));
  const script = ['wrong', 'late', 'wrong', 'late', 'wrong'];
  const run = async () => {
    events.push(script.shift());
    return { exceeded: events.at(-1) === 'late' ? 'time-limit' : undefined, output: Buffer.from('-1'), seconds: 1 };
  };
  const { results } = await judgeOn({ problem: envelopes, program: { run }, limits: { seconds: 1 } }, supply);
  expect(results.map(({ verdict }) => verdict)).toEqual(['wrong-answer', 'wrong-answer', 'time-limit', 'wrong-answer']);
  expect(events.join(' ')).toBe('wrong ahead late rest wrong late rest wrong rest');
});
