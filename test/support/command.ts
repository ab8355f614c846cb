import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const BIN = resolve('dist/cli/daywise.cjs');

/** Runs the built command. */
export function daywise(words, { nodeFlags = [], env = {}, ...options } = {}) {
  const settings = { encoding: 'utf8', maxBuffer: 1 << 28, env: { ...process.env, ...env }, ...options };
  const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeFlags, BIN, ...words], settings);
  return { status, stdout, stderr };
}

/** Runs a shell line in which `daywise` is the built command. */
export function shell(line, cwd) {
  const script = `daywise() { "${process.execPath}" "${BIN}" "$@"; }\n${line}`;
  const { status, stdout, stderr } = spawnSync('bash', ['-c', script], { encoding: 'utf8', cwd, maxBuffer: 1 << 28 });
  return { status, stdout, stderr };
}

/** A folder with these files, which is removed after the test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'daywise-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const text = (bytes) => Buffer.from(bytes).toString();

/** Text in which " / " is a line break. */
export const lines = (short) => `${short.replaceAll(' / ', '\n')}\n`;

export function thrownBy(job) {
  try {
    job();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}
