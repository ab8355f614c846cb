import { readFileSync } from 'node:fs';
import { subset } from 'semver';
import { expect, test } from 'vitest';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));

test('every dependency runs on every Node that the package promises', () => {
  const promised = read('package.json').engines.node;
  // npm leaves out an optional package that does not fit.
  const needed = Object.entries(read('package-lock.json').packages).filter(([, { optional }]) => !optional);
  expect(needed.length).toBeGreaterThan(1);
  expect(needed.filter(([, { engines }]) => !subset(promised, engines?.node ?? '*')).map(([path]) => path)).toEqual([]);
});
