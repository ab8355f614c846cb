// Judges let a program's stack grow to the memory limit. A shell's usual 8 MiB would crash a right, recursive one.
import { spawnSync } from 'node:child_process';

const WITH_DEEP_STACK = ['prlimit', `--stack=${256 * 2 ** 20}:`, '--'];

/** The words to put before a command, or none where the limit cannot be raised. */
export function deepStack(): string[] {
  const [program, ...words] = WITH_DEEP_STACK;
  return spawnSync(program, [...words, 'true']).status === 0 ? WITH_DEEP_STACK : [];
}
