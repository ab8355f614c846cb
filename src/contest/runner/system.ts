// What the operating system's tools add to running a program, so that it runs as it would on a judge.
import { spawnSync } from 'node:child_process';
import { constants, openSync, readFileSync } from 'node:fs';
import { Socket } from 'node:net';
import os from 'node:os';

/** What is found out about this machine holds for the rest of the run. */
export function once<Value>(find: () => Value): () => Value {
  let known: [Value] | undefined;
  return () => {
    known ??= [find()];
    return known[0];
  };
}

// Node cannot ask what a finished child used. GNU time can, so programs run under it where it is installed.

export function findGnuTime(): string | undefined {
  return ['time', 'gtime'].find((name) => {
    const { stdout, stderr } = spawnSync(name, ['--version'], { encoding: 'utf8' });
    return /GNU time/i.test(`${stdout}${stderr}`);
  });
}

export function underGnuTime(time: string, reportFile: string, command: readonly string[]): string[] {
  return [time, '-f', 'peak %M', '-o', reportFile, '--', ...command];
}

/** The program's peak memory in KiB, and the signal that ended it. Neither is there if GNU time itself was killed. */
export function readGnuTime(reportFile: string): { peak?: number; signal?: string } {
  let report = '';
  try {
    report = readFileSync(reportFile, 'utf8');
  } catch {
    return {};
  }
  const [peak, signal] = [/^peak (\d+)/m, /signal (\d+)/].map((pattern) => Number(pattern.exec(report)?.[1]));
  const name = Object.entries(os.constants.signals).find(([, number]) => number === signal)?.[0];
  return { peak: peak || undefined, signal: signal ? (name ?? `signal ${signal}`) : undefined };
}

// Node gives children sockets, on which opening /dev/stdout fails. Named pipes behave as a judge's pipes do.

export function makeNamedPipes(paths: readonly string[]): boolean {
  return process.platform !== 'win32' && spawnSync('mkfifo', paths).status === 0;
}

export function openNamedPipe(path: string): { reader: Socket; writer: number } {
  const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  const writer = openSync(path, constants.O_WRONLY);
  return { reader: new Socket({ fd, readable: true, writable: false }), writer };
}

// Judges let a program's stack grow to the memory limit. A shell's usual 8 MiB would crash a right, recursive one.

const WITH_DEEP_STACK = ['prlimit', `--stack=${256 * 2 ** 20}:`, '--'];

/** The words to put before a command, or none where the limit cannot be raised. */
export function deepStack(): string[] {
  const [program, ...words] = WITH_DEEP_STACK;
  return spawnSync(program, [...words, 'true']).status === 0 ? WITH_DEEP_STACK : [];
}
