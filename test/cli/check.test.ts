import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { daywise, folderWith } from '../support/command.js';

const FILES = {
  in: '1 0 1\n1 1 1 13\n',
  right: '13\n',
  wrong: '14\n',
  garbled: '<é>\uffff\n',
  'a.out': '13',
  'feedback/.keep': '',
};

function check(words, input = '') {
  const cwd = folderWith(FILES);
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  return { ...daywise(['check', 'envelopes', ...words.split(' ')], { cwd, input }), read };
}

test.each([
  ['in right', 0, /^ok /],
  ['in right right --testset tests --group 1', 0, /^ok /],
  ['in wrong right', 1, /^wrong answer /],
  ['in garbled', 2, /^wrong output format /],
  ['in absent', 2, /^wrong output format .*missing/],
  ['in right wrong', 3, /^FAIL .*jury/],
  ['in right absent', 3, /^FAIL /],
  ['garbled right', 3, /^FAIL garbled: line 1/],
  ['in', 3, /^FAIL expected/],
  ['in right --nonsense', 3, /^FAIL expected/],
  ['in right --protocol other', 3, /kattis/],
  ['in right right in', 3, /is an input/],
  ['in half a-path a.out', 3, /is an input/],
])('testlib: %s exits %i', (words, status, message) => {
  expect(check(words)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
});

test('the report holds the bare message, or XML with -appes', () => {
  expect(check('in right right report').read('report')).toBe('the answer is 13');
  expect(check('in garbled right report -appes').read('report')).toMatch(
    /<result outcome = "presentation-error">[^<]*&#60;&#233;&#62;\\uffff[^<]*<\/result>/,
  );
});

test.each([
  ['in right feedback/ case_sensitive', '13', 42, /^ok/],
  ['in right feedback', '14', 43, /^wrong answer/],
  ['in right feedback/', 'x', 43, /^wrong output format/],
  ['in wrong feedback/', '13', 3, /^FAIL/],
])('kattis: %s < %s exits %i', (words, output, status, message) => {
  const result = check(`--protocol kattis ${words}`, output);
  expect(result.status).toBe(status);
  expect(result.read('feedback/judgemessage.txt')).toMatch(message);
});

test('dmoj reads the message from stdout', () => {
  expect(check('--protocol dmoj in wrong right')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^wrong answer/),
  });
});

test.each([
  [[], FILES.in, 0],
  [[], '1 0 1\n1 1 1 13', 3],
  [['--protocol', 'kattis'], FILES.in, 42],
  [['--protocol', 'kattis'], '', 43],
  [['no-such-file'], '', 2],
  ['--testset tests --group 1 --testOverviewLogFileName stderr --testMarkupFileName stdout'.split(' '), FILES.in, 0],
  [['--testCase', '1', '--testCaseFileName', 'stdout'], FILES.in, 0],
  [['--testCase', '1'], '1 0 1\n', 3],
])('validate %j < %j exits %i', (words, input, status) => {
  expect(daywise(['validate', 'envelopes', ...words], { input }).status).toBe(status);
});
