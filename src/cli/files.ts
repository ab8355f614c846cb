import { fstatSync, type Stats, statSync, writeFileSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { printable } from '../base/quote.js';
import { causeOf, Failure } from './failure.js';

function statusOf(path: string): Stats | undefined {
  try {
    return path === '-' ? fstatSync(0) : statSync(path);
  } catch {
    return undefined;
  }
}

/** Refuses, before any work, an output that has no folder, or is one of the inputs by any name. `-` is stdin. */
export function checkOutputPath(output: string, inputs: readonly (string | undefined)[]): void {
  if (!statusOf(dirname(output))?.isDirectory()) throw new Failure(`cannot write ${printable(output)}: no such folder`);
  const target = statusOf(output);
  const sources = inputs.map((input) => (input === undefined ? undefined : statusOf(input)));
  if (target?.isFile() && sources.some((source) => source?.dev === target.dev && source.ino === target.ino)) {
    throw new Failure(`${printable(output)} is an input; name another file to write`);
  }
}

/** Writes a file whole or not at all. */
export function writeFile(path: string, data: Uint8Array | string): void {
  try {
    // A device or a pipe must be written to, not replaced.
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) writeFileSync(path, data);
    else writeFileAtomic.sync(path, Buffer.from(data), { fsync: false });
  } catch (error) {
    throw new Failure(`cannot write ${printable(path)}: ${causeOf(error)}`);
  }
}

/** The format that a file's ending asks for. */
export function formatFor<Format>(path: string, formats: Readonly<Record<string, Format>>): Format {
  const format = formats[extname(path).toLowerCase()];
  if (format) return format;
  throw new Failure(
    `cannot tell what to write to ${printable(path)}: end its name in ${Object.keys(formats).join(' or ')}`,
  );
}
