import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { daywise, folderWith } from '../support/command.js';

test('an impossible fridge is told by the day that overflows', () => {
  const { stdout } = daywise(['explain', 'milk'], { input: '4 1 1  0 1 2 2  9' });
  expect(stdout.replaceAll('\n', ' ')).toContain("By day 2, 4 of the fridge's cartons expire, but only 3 can be drunk");
});

test.each(['milk', 'change', 'envelopes'])(
  'a full-size %s report is small, stands alone and says that it is summarised',
  (name) => {
    const cwd = folderWith({ in: daywise(['generate', name, '--size', 'max']).stdout });
    expect(daywise(['explain', name, 'in', '--out', 'r.html'], { cwd }).status).toBe(0);
    const report = readFileSync(join(cwd, 'r.html'), 'utf8');
    expect(report.length).toBeLessThan(2e6);
    expect(report).toContain('Summarised');
    expect(report).not.toMatch(/<script|(src|href)="(?!data:)/);
  },
);

test.each([
  ['in.html', 'is an input'],
  ['r.png', '.html or .svg'],
  ['absent/r.svg', 'cannot write'],
])('--out %s is refused', (out, cause) => {
  const cwd = folderWith({ 'in.html': '1 1 1 0 1' });
  expect(daywise(['explain', 'milk', 'in.html', '--out', out], { cwd })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test('a handout has the statement, and a small input, its costs and its output whole', () => {
  const days = Array.from({ length: 40 }, (_, day) => day);
  const input = `40 0\n${days.map(() => 99).join(' ')}\n${days.map((day) => 701 + day).join(' ')}`;
  const cwd = folderWith();
  daywise(['explain', 'change', '--out', 'r.html'], { cwd, input });
  const handout = readFileSync(join(cwd, 'r.html'), 'utf8');
  const output = daywise(['solve', 'change'], { input }).stdout.trimEnd();
  for (const part of ['Print the least total cost', input, output, '"Cost a piece">740<', '39 and 40'])
    expect(handout).toContain(part);
  expect(handout).not.toMatch(/\d more|The first \d/);
});
