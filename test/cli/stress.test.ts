import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, daywise, folderWith, shell } from '../support/command.js';

test('a failure is shrunk and saved, and its replay fails', () => {
  const cwd = folderWith({ "it's.sh": 'echo 0' });
  for (const save of [[], ['--save', 'my bad.in']]) {
    const { status, stdout } = daywise(['stress', 'envelopes', ...save, '--', 'sh', "it's.sh"], { cwd });
    expect(status).toBe(1);
    expect(stdout).toContain('1 0 1\n1 1 1 1\n');
    expect(shell(/^Replay: (.*)/m.exec(stdout)[1], cwd)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('at least 1'),
    });
  }
  expect(readFileSync(join(cwd, 'my bad.in'), 'utf8')).toBe('1 0 1\n1 1 1 1\n');
});

test('when nothing fails, it says what was tried', () => {
  const words = [
    'stress',
    'change',
    '--seconds',
    '0.5',
    '--time-limit',
    '60',
    '--',
    process.execPath,
    BIN,
    'solve',
    'change',
  ];
  expect(daywise(words)).toMatchObject({ status: 0, stdout: expect.stringMatching(/Tried \d+ input.*not prove/s) });
});

test('it never saves over the program', () => {
  const cwd = folderWith({ 'mine.sh': 'echo 0' });
  expect(daywise(['stress', 'milk', '--save', './mine.sh', '--', 'sh', 'mine.sh'], { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, 'mine.sh'), 'utf8')).toBe('echo 0');
});

test("a program's escape codes do not reach the terminal", () => {
  const { stdout } = daywise(['stress', 'envelopes', '--', 'sh', '-c', 'printf "\\033[2J" | tee /dev/stderr']);
  expect(stdout).toContain('\\x1b[2J');
  expect(stdout).not.toContain('\x1b');
});

test('the cause of a crash is shown, however much came before it', () => {
  expect(daywise(['stress', 'envelopes', '--', 'sh', '-c', 'seq 100 >&2; exit 1']).stdout).toContain('99\n100\n');
});

test('JSON has the failing input and its cause', () => {
  const { status, stdout } = daywise(['stress', 'change', '--json', 'examples/wrong-change.mjs', '--seconds', '3']);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toEqual({
    failed: true,
    verdict: 'wrong-answer',
    reason: expect.stringContaining('is enough'),
    input: expect.stringMatching(/^2 /),
    output: expect.any(String),
    diagnosis: { mistake: expect.stringContaining('by w alone'), evidence: expect.stringContaining('failing inputs') },
    findings: [],
  });
});

test('JSON reports a compile error', () => {
  const { status, stdout } = daywise(['stress', 'milk', 'a.js', '--json'], { cwd: folderWith({ 'a.js': 'let let' }) });
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ failed: true, verdict: 'compile-error', input: null, diagnosis: null });
});

test.skipIf(spawnSync('gcc', ['--version']).status !== 0)('an array that is one short is shown at its line', () => {
  const source = `#include <stdio.h>
int c[100000];
int main(void) {
  int n; scanf("%d %*d", &n);
  for (int i = 1; i <= n; i++) scanf("%d", &c[i]);
}`;
  const cwd = folderWith({ 'a.c': source });
  const { stdout } = daywise(['stress', 'change', 'a.c', '--json', '--seconds', '1'], { cwd });
  expect(JSON.parse(stdout).findings).toEqual([{ file: 'a.c', line: 5, message: expect.stringMatching(/100000|'c'/) }]);
});
