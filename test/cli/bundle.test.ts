import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import * as library from '../../src/index.js';
import { daywise, folderWith } from '../support/command.js';

test.each(['milk', 'change', 'envelopes'])('the %s bundle is small, stands alone and is right at full size', (name) => {
  const { stdout: source } = daywise(['bundle', name]);
  expect(source.length).toBeLessThan(64_000);
  expect(source).not.toMatch(/\brequire\(|^import |[^\n -~]/m);
  const cwd = folderWith({ 'script.cjs': source, 'module.mjs': source });
  for (const [file, size] of [
    ['script.cjs', 'max'],
    ['module.mjs', 'small'],
  ]) {
    const input = library[name].generate({ size, shape: 'wrong-greedy' });
    const output = execFileSync(process.execPath, [file], { cwd, input, maxBuffer: 1 << 26 });
    expect(library[name].check(input, output).verdict).toBe('accepted');
  }
});
