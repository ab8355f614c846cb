// What can be shown of macOS and Windows on another system.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { shellWord } from '../../src/cli/excerpt.js';
import { Program } from '../../src/contest/runner/program.js';
import { daywise, folderWith, text } from '../support/command.js';

const THIRTEEN = '1 0 1\n1 1 1 13\n';

function judgeAs(platform, words, { files = {} } = {}) {
  const pretence = `Object.defineProperty(process, 'platform', { value: '${platform}' });`;
  const cwd = folderWith({ 'a.in': THIRTEEN, 'pretend.cjs': pretence, ...files });
  for (const name of Object.keys(files)) chmodSync(join(cwd, name), 0o755);
  const options = { cwd, nodeFlags: ['-r', './pretend.cjs'], env: { PATH: `${cwd}:${process.env.PATH}`, TEMP: cwd } };
  const run = daywise(['judge', 'envelopes', '--tests', 'a.in', '--json', ...words], options);
  return { ...run, ...(run.stdout && JSON.parse(run.stdout)) };
}

afterEach(() => vi.useRealTimers());

describe.runIf(process.platform === 'linux')('pretending', () => {
  test("a run needs no timer and loses no output, though its pipes' end is never reported", async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval', 'clearTimeout'] });
    // With no timer to sample it, this child is never known, and so keeps both pipes open.
    const program = new Program(['sh', '-c', '(env -i setsid sleep 2 &); cat; echo end >&2']);
    const input = '0123456789'.repeat(30_000);
    const timers = [];
    for (let i = 0; i < 10; i++) {
      const { output, stderr, seconds } = await program.run(Buffer.from(input), { seconds: 30, mebibytes: 256 });
      expect([text(output) === input, stderr, seconds > 0]).toEqual([true, 'end\n', true]);
      timers.push(vi.getTimerCount());
    }
    program.close();
    expect(timers).toEqual(Array(10).fill(0));
  });

  test('without prlimit, the stack is still raised, and a missing program is still named', () => {
    const files = { prlimit: '#!/bin/sh\nexit 1', time: '#!/bin/sh\nexit 1' };
    expect(judgeAs('darwin', ['--', 'sh', '-c', '[ $(ulimit -s) -gt 60000 ] && echo 13'], { files }).verdict).toBe(
      'accepted',
    );
    expect(judgeAs('darwin', ['--', 'absent'], { files }).stderr).toContain('cannot run absent: no such program');
  });

  test('without /proc or GNU time, the clock decides and no CPU time is claimed', () => {
    const { tests } = judgeAs('darwin', ['--time-limit', '0.1', '--', 'sleep', '100'], {
      files: { time: '#!/bin/sh\nexit 1' },
    });
    expect(tests).toMatchObject([{ verdict: 'time-limit', reason: 'still running after 0.1 s', cpuSeconds: null }]);
  });

  test('on Windows, a program is not detached', () => {
    const staysInOurSession = '[ "$(cut -d" " -f6 /proc/$$/stat)" = "$(cut -d" " -f6 /proc/$PPID/stat)" ] && echo 13';
    const files = { time: '#!/bin/sh\nexit 1' };
    expect(judgeAs('win32', ['sh', 'check'], { files: { ...files, check: staysInOurSession } }).verdict).toBe(
      'accepted',
    );
    expect(judgeAs('linux', ['sh', 'check'], { files: { ...files, check: staysInOurSession } }).verdict).toBe('crash');
  });

  test('on Windows, a flag that has lost its -- is explained, and words are quoted for PowerShell', () => {
    expect(judgeAs('win32', ['java', '-cp', '.', 'Main']).stderr).toContain("write it as '--'");
    Object.defineProperty(process, 'platform', { value: 'win32' });
    const words = ['--tests', '-', '--', 'C:\\a\\b.cpp', "it's $x", '-Dx.y'].map(shellWord).join(' ');
    Object.defineProperty(process, 'platform', { value: 'linux' });
    expect(words).toBe("--tests - '--' C:\\a\\b.cpp 'it''s $x' '-Dx.y'");
  });
});
