import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { integers, shapes } from '../../bench/workloads.mjs';
import * as library from '../../src/index.js';
import { problems } from '../../src/problems/registry.js';
import { BIN, daywise, folderWith, shell, text } from '../support/command.js';

const answerTo = (name, input) => text(library[name].format(library[name].solve(library[name].parse(input))));
const large = shapes['change-poor'](integers(1), 1);

test.each(problems)(
  '$name is solved from a file or stdin, by either name, with or without WebAssembly',
  ({ name, code, example }) => {
    const cwd = folderWith({ 'a b.txt': example });
    const expected = { status: 0, stdout: answerTo(name, example), stderr: '' };
    expect(daywise(['solve', name, 'a b.txt'], { cwd })).toEqual(expected);
    expect(daywise(['solve', code], { input: example })).toEqual(expected);
    expect(daywise(['solve', code.toLowerCase(), '-'], { input: example })).toEqual(expected);
    expect(daywise(['solve', name], { input: example, nodeFlags: ['--jitless'] }).stdout).toBe(expected.stdout);
  },
);

test.each(problems)('$name --json can be verified and formatted', ({ name, example }) => {
  const solution = JSON.parse(daywise(['solve', name, '--json'], { input: example }).stdout);
  expect(library[name].verify(library[name].parse(example), solution).verdict).toBe(
    name === 'envelopes' ? 'reached' : 'optimal',
  );
  expect(text(library[name].format(solution))).toBe(answerTo(name, example));
});

test('a long --json is whole', () => {
  const solution = JSON.parse(daywise(['solve', 'change', '--json'], { input: large }).stdout);
  expect(library.change.verify(library.change.parse(large), solution).verdict).toBe('optimal');
});

test('--note sets the value of a note', () => {
  expect(daywise(['solve', 'change', '--note', '10'], { input: '1 0 23 2' }).stdout).toBe('14\n3 0\n');
});

test.each([
  [
    ['solve', 'milk'],
    '1 1 1\n0\n1.5\n',
    'stdin: line 3: s[1] (shop expiry): expected a whole number from 0 to 1000000000000, found "1.5"',
  ],
  [['solve', 'milk', '--json'], '', 'an empty input'],
  [['solve', 'mlik'], '', 'Did you mean milk?'],
  [['solve', '767F'], '', 'Did you mean 767'],
  [['slove', 'milk'], '', 'Did you mean solve?'],
  [['solve', 'milk', '--jsn'], '', 'Did you mean --json?'],
  [['solve', 'milk', 'absent.txt'], '', 'cannot read absent.txt: no such file'],
  [['solve', 'milk', '.'], '', 'it is a folder'],
  [['solve', 'milk', 'a', 'b'], '', 'too many arguments'],
  [['solve', 'milk', '--note', '5'], '', '--note is for change'],
  [['solve', 'change', '--note', '1e3'], '', 'Expected a whole number from 1'],
  [['solve'], '', 'problem'],
])('%j is refused with one message', (words, input, message) => {
  const { status, stdout, stderr } = daywise(words, { input });
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('every command has help with an example, and --version works', () => {
  const help = daywise(['--help']).stdout;
  const commands = [
    ...help
      .split('Commands:')[1]
      .split('\n\n')[0]
      .matchAll(/^ {2}(\w+)/gm),
  ].map(([, name]) => name);
  expect(commands).toContain('solve');
  for (const name of commands.filter((each) => each !== 'help'))
    expect(daywise([name, '--help']).stdout).toMatch(/Examples?:\n.*daywise /);
  expect(daywise(['--version']).stdout).toBe(`${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`);
});

test('a closed pipe ends quietly, and slow pipes lose nothing', () => {
  const cwd = folderWith({ in: large });
  const expected = answerTo('change', large);
  const first = `${expected.split('\n')[0]}\n`;
  expect(shell('set -o pipefail; daywise solve change in | head -1', cwd)).toEqual({
    status: 0,
    stdout: first,
    stderr: '',
  });
  const slowly = '(head -c 9 in; sleep 0.3; tail -c +10 in) | daywise solve change | (sleep 0.6; cat)';
  expect(shell(slowly, cwd).stdout).toBe(expected);
  // Touching the streams makes the pipes non-blocking.
  const nonBlocking = `daywise() { node -e 'process.stdin; process.stdout; require(process.argv[1])' "${BIN}" "$@"; }`;
  expect(shell(`${nonBlocking}; ${slowly}`, cwd).stdout).toBe(expected);
});

test('a file that is partly read, or turns unusual late, is read from where it stands', () => {
  const late = large.replace(/ (\d+\n)$/, '\u00a0$1');
  const cwd = folderWith({ late: `a title\n${late}`, bad: `a title\n${large}oops\n` });
  expect(shell('(read title; daywise solve change) < late', cwd).stdout).toBe(answerTo('change', large));
  expect(shell('(read title; daywise solve change) < bad', cwd).stderr).toMatch(/line 4: .*"oops"/);
});

test('the built package loads by import and by require', async () => {
  for (const { milk } of [await import('../../dist/esm/index.js'), createRequire(import.meta.url)('daywise')]) {
    expect(milk.solve({ perDay: 1, fridge: [0], shop: [0, 1] }).count).toBe(1);
  }
});
