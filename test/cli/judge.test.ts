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

test('the built-in suite ends in a tally, and its first failure can be fetched and replayed', () => {
  const cwd = folderWith();
  const { stdout } = shell('daywise judge envelopes --seed 5 --bail -- echo 123456789012', cwd);
  expect(stdout).toMatch(/^Passed 0 of \d+ tests\. The first to fail is 001-/);
  const [, name, input] = /Input of (.*):\n([\s\S]*?\n)\n/.exec(stdout);
  expect(daywise(['generate', 'envelopes', '--test', name]).stdout).toBe(input);
  const replayed = shell(/^Replay: (.*)/m.exec(stdout)[1], cwd);
  expect(replayed).toMatchObject({ status: 1, stdout: expect.stringMatching(`^${name} +wrong answer`) });
});

test('a long list of tests shows its rows only when asked', () => {
  const cwd = folderWith(Object.fromEntries(Array.from({ length: 21 }, (_, i) => [`${i}.in`, THIRTEEN])));
  const print = (...flags) =>
    daywise(['judge', 'envelopes', '--tests', '.', ...flags, '--', 'echo', '13'], { cwd }).stdout;
  expect(print()).toMatch(/^Passed 21 of 21 tests\.\nSlowest: \d+, /);
  expect(print('--verbose').match(/accepted/g)).toHaveLength(21);
});

test.each([
  'Exception in thread "main" java.lang.StackOverflowError',
  '==7==ERROR: AddressSanitizer: global-buffer-overflow',
  "thread 'main' panicked at a.rs:2:5:",
  'panic: runtime error: index out of range',
  'RangeError: Maximum call stack size exceeded',
])('%s is shown from among debugging output and frames', (cause) => {
  const noise = (word, count) => Array.from({ length: count }, (_, i) => `${word} ${i}\n`).join('');
  const files = {
    stderr: `${noise('debug', 20_000)}${cause}\n${noise('\tat a.rather.long.Name.of(Frame.java)', 1024)}`,
  };
  expect(judge(sh('cat stderr >&2; exit 1'), { files }).stderr).toContain(`${cause}\n at a.rather`);
});

describe.runIf(process.platform === 'linux')('on Linux', () => {
  const FAMILY =
    'sleep 100 & echo $! >pids; (setsid sleep 100 & echo $! >>pids); env -i setsid sleep 100 & echo $! >>pids; wait';

  test("the stack is as deep as a judge's", () => {
    expect(judge(sh('[ "$(ulimit -s)" = 262144 ] && echo 13')).status).toBe(0);
  });

  test('judges that share a core blame no right program', () => {
    const spin =
      'const used = () => process.cpuUsage().user + process.cpuUsage().system; while (used() < 4e5); console.log(13)';
    const cwd = folderWith({ 'a.in': THIRTEEN, 'spin.js': spin });
    const line = `"${process.execPath}" "${BIN}" judge envelopes --tests a.in --time-limit 0.7 --json -- node spin.js`;
    const core = /Cpus_allowed_list:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1];
    shell(`for i in 1 2 3; do taskset -c ${core} ${line} >$i & done; wait`, cwd);
    const runs = ['1', '2', '3'].map((name) => JSON.parse(readFileSync(join(cwd, name), 'utf8')).tests[0]);
    expect(runs.map(({ verdict }) => verdict)).toEqual(Array(3).fill('accepted'));
    expect(Math.max(...runs.map(({ seconds }) => seconds))).toBeGreaterThan(0.7);
    expect(Math.min(...runs.map(({ cpuSeconds }) => cpuSeconds))).toBeGreaterThan(0.35);
  });

  test.each([
    ['while :; do :; done', 'of CPU time'],
    ['(while :; do :; done) & wait', 'of CPU time'],
    ['sleep 100', 'asleep'],
  ])('%s is stopped', (line, reason) => {
    const { tests } = judge(sh(line), { flags: ['--time-limit', '0.2'] });
    expect(tests).toMatchObject([{ verdict: 'time-limit', reason: expect.stringContaining(reason) }]);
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
