import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { BIN, daywise, folderWith, shell } from '../support/command.js';

const THIRTEEN = '1 0 1\n1 1 1 13\n';

function judge(command, { flags = ['--time-limit', '30'], files = {}, env } = {}) {
  const cwd = folderWith({ 'tests/a.in': THIRTEEN, ...files });
  const run = daywise(['judge', 'envelopes', '--tests', 'tests', '--json', ...flags, '--', ...command], { cwd, env });
  return { ...run, cwd, tests: run.stdout && JSON.parse(run.stdout).tests };
}

const sh = (line) => ['sh', '-c', line];
const isRunning = (pid) => existsSync(`/proc/${pid}`) && !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
const pidsIn = (cwd) => readFileSync(join(cwd, 'pids'), 'utf8').trim().split('\n');

test.each([
  ['printf "13\\r\\n"', 'accepted', 'the answer is 13'],
  ['cat /dev/stdin >/dev/stderr; echo 13 >/dev/stdout', 'accepted', 'the answer is 13'],
  ['head -c 1000000 /dev/zero >&2; echo 13', 'accepted', 'the answer is 13'],
  ['sleep 100 & echo 13', 'accepted', 'the answer is 13'],
  ['echo 14', 'wrong-answer', 'gets only 13'],
  ['printf "13\\377"', 'wrong-format', '\\xff'],
  ['yes', 'output-limit', '64 MiB'],
  ['echo 13; exit 7', 'crash', 'exit code 7'],
  ['exit 127', 'crash', 'exit code 127'],
  ['kill -SEGV $$', 'crash', 'SIGSEGV'],
])('%s is %s', (line, verdict, reason) => {
  const { status, tests } = judge(sh(line));
  expect(tests).toMatchObject([{ name: 'a', verdict, reason: expect.stringContaining(reason) }]);
  expect(status).toBe(verdict === 'accepted' ? 0 : 1);
});

test('a program that ignores a large input gets a verdict', () => {
  const files = { 'tests/a.in': `1 0 100000\n${'1 1 1 13\n'.repeat(100000)}` };
  expect(judge(['echo', '13'], { files }).status).toBe(0);
});

test('a folder may hold more tests than files can be open', () => {
  const cwd = folderWith(Object.fromEntries(Array.from({ length: 150 }, (_, i) => [`${i}.in`, THIRTEEN])));
  const { stdout } = shell('ulimit -n 128; daywise judge envelopes --tests . --time-limit 30 -- echo 13', cwd);
  expect(stdout).toContain('Passed 150 of 150');
});

test('arguments pass through no shell', () => {
  const cwd = folderWith({ "it's my $HOME; dir/run me": '#!/bin/sh\n[ "$1" = \'$(x) *\' ] && echo 13\n' });
  const program = join(cwd, "it's my $HOME; dir/run me");
  chmodSync(program, 0o755);
  expect(judge([program, '$(x) *']).status).toBe(0);
});

test.each([
  [['no-such-program'], {}, /cannot run no-such-program: no such program/],
  [['./tests/a.in'], {}, /cannot run .*(permission denied|EACCES)/],
  [['true'], { 'tests/b.in': '1 0 1\n1 1 2 5\n' }, /b\.in: line 2/],
  [['true'], { 'tests/a.ans': '12\n' }, /a\.ans: the jury's answer is wrong/],
])('%j with %j cannot be tried', (command, files, message) => {
  expect(judge(command, { files })).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('without GNU time, memory is not passed off as exact', () => {
  const { tests, stderr } = judge(['/bin/echo', '13'], { env: { PATH: '' } });
  expect(tests[0].verdict).toBe('accepted');
  expect(tests[0].peakMebibytes === null || tests[0].memorySampled).toBe(true);
  expect(stderr).toContain('needs GNU time');
  expect(judge(['./absent'], { env: { PATH: '' } }).status).toBe(2);
});

test('the built-in suite ends early for a program that always hangs', () => {
  const { stdout } = daywise(['judge', 'milk', '--json', '--time-limit', '0.05', '--', 'sleep', '100']);
  expect(JSON.parse(stdout)).toMatchObject({ passed: 0, failed: 3, notRun: expect.any(Number) });
});

describe.runIf(process.platform === 'linux')('on Linux', () => {
  const FAMILY =
    'sleep 100 & echo $! >pids; (setsid sleep 100 & echo $! >>pids); env -i setsid sleep 100 & echo $! >>pids; wait';

  test("the stack is as deep as a judge's", () => {
    expect(judge(sh('[ "$(ulimit -s)" = 262144 ] && echo 13')).status).toBe(0);
  });

  test('too much memory is a verdict', () => {
    const hog = 'const kept = []; for (;;) kept.push(Buffer.alloc(1 << 24, 1))';
    expect(judge([process.execPath, '-e', hog]).tests[0].verdict).toBe('memory-limit');
  });

  test('no descendant survives a timeout', () => {
    const { tests, cwd } = judge(sh(FAMILY), { flags: ['--time-limit', '1'] });
    expect(tests[0].verdict).toBe('time-limit');
    expect(pidsIn(cwd).map(isRunning)).toEqual([false, false, false]);
  });

  test.each(['judge', 'stress'])('no descendant survives Ctrl-C in %s', async (name) => {
    const cwd = folderWith();
    const child = spawn(process.execPath, [BIN, name, 'milk', '--time-limit', '100', '--', ...sh(FAMILY)], { cwd });
    await vi.waitFor(() => expect(pidsIn(cwd)).toHaveLength(3), { timeout: 60_000 });
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([130, null]);
    expect(pidsIn(cwd).map(isRunning)).toEqual([false, false, false]);
  });
});
