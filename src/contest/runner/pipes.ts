// Node gives children sockets, on which opening /dev/stdout fails. Named pipes behave as a judge's pipes do.
import { spawnSync } from 'node:child_process';
import { constants, openSync } from 'node:fs';
import { Socket } from 'node:net';

export function makeNamedPipes(paths: readonly string[]): boolean {
  return process.platform !== 'win32' && spawnSync('mkfifo', paths).status === 0;
}

export function openNamedPipe(path: string): { reader: Socket; writer: number } {
  const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  const writer = openSync(path, constants.O_WRONLY);
  return { reader: new Socket({ fd, readable: true, writable: false }), writer };
}
