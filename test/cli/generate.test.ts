import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as library from '../../src/index.js';
import { daywise, folderWith, text } from '../support/command.js';

test('generate prints what the library makes, for a shape from --list', () => {
  const [shape] = daywise(['generate', 'milk', '--list']).stdout.split(' ');
  const { stdout } = daywise(['generate', 'milk', '--seed', '9', '--size', 'tiny', '--shape', shape]);
  expect(stdout).toBe(text(library.milk.generate({ seed: 9, size: 'tiny', shape })));
  expect(daywise(['generate', 'milk', '--shape', shape.slice(1)]).stderr).toContain(`Did you mean ${shape}?`);
});

test('--suite writes valid inputs with right answers', () => {
  const folder = join(folderWith(), 'new', 'tests');
  expect(daywise(['generate', 'change', '--suite', folder]).status).toBe(0);
  const inputs = readdirSync(folder).filter((name) => name.endsWith('.in'));
  expect(inputs.length).toBeGreaterThan(100);
  for (const name of inputs) {
    const [input, answer] = [name, name.replace(/in$/, 'ans')].map((file) => readFileSync(join(folder, file)));
    expect(library.change.validate(input).valid && library.change.check(input, answer).verdict, name).toBe('accepted');
  }
});

test('--answers out names the answers as oj wants them', () => {
  const cwd = folderWith();
  expect(daywise(['generate', 'change', '--suite', '.', '--answers', 'out'], { cwd }).status).toBe(0);
  const stems = (ending) =>
    readdirSync(cwd).flatMap((name) => (name.endsWith(ending) ? name.slice(0, -ending.length) : []));
  expect(stems('.out')).toEqual(stems('.in'));
  expect(stems('.ans')).toEqual([]);
  expect(daywise(['generate', 'change', '--answers', 'out']).stderr).toContain('needs --suite');
});

test('a built-in test is fetched by its name or number, and a wrong name gets a near one', () => {
  const cwd = folderWith();
  const fetch = (...words) => daywise(['generate', 'change', '--test', ...words], { cwd });
  const [, number, name] = /such as (\d+)-(.*)/.exec(fetch('100-small').stderr);
  fetch(`${number}-${name}`, '--out', 'a.in');
  expect(fetch(number)).toMatchObject({ status: 0, stdout: readFileSync(join(cwd, 'a.in'), 'utf8') });
  expect(fetch('0').status).toBe(2);
});
