import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { daywise } from './support/command.js';

// Third-party data, which is not part of the project.
const SAMPLES = '../shared/samples';

test.skipIf(!existsSync(SAMPLES))('the official samples get the official totals', () => {
  const inputs = readdirSync(SAMPLES).filter((name) => name.endsWith('.in'));
  expect(inputs).toHaveLength(9);
  for (const name of inputs) {
    const { stdout } = daywise(['solve', name.split('-')[0], `${SAMPLES}/${name}`]);
    expect(stdout.split(/\s/)[0], name).toBe(
      readFileSync(`${SAMPLES}/${name.replace('.in', '.ans')}`, 'utf8').split(/\s/)[0],
    );
  }
});
