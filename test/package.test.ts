import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { subset } from 'semver';
import { expect, test } from 'vitest';
import { daywise, folderWith } from './support/command.js';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));

test('every dependency runs on every Node that the package promises', () => {
  const promised = read('package.json').engines.node;
  // npm leaves out an optional package that does not fit.
  const needed = Object.entries(read('package-lock.json').packages).filter(([, { optional }]) => !optional);
  expect(needed.length).toBeGreaterThan(1);
  expect(needed.filter(([, { engines }]) => !subset(promised, engines?.node ?? '*')).map(([path]) => path)).toEqual([]);
});

test('npm start fits one screen, and what it suggests can be run', () => {
  const output = execFileSync(process.execPath, ['scripts/start.mjs'], { encoding: 'utf8' });
  expect(output.trimEnd().split('\n').length).toBeLessThanOrEqual(24);
  expect(output).toMatch(/Already expired: .*\n\.\.\.\n/);
  const cwd = folderWith();
  cpSync('examples', join(cwd, 'examples'), { recursive: true });
  const suggested = [...output.split('Try next:')[1].matchAll(/npm start -s -- (.*)/g)].map(([, line]) =>
    line.split(' '),
  );
  // The wrong program is caught, which exits 1.
  expect(suggested.map((words) => daywise(words, { cwd }).status)).toEqual([0, 0, 1, 0]);
});
