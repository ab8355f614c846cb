import {
  accessSync,
  type BigIntStats,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { printable } from '../base/quote.js';
import { causeOf, errorCode, Failure } from './failure.js';

type Piece = Uint8Array | string;

/** A file's content: whole, or in pieces that are made as they are written. */
export type Content = Piece | Iterable<Piece> | ((write: (piece: Piece) => void) => void);

export function pour(data: Content, write: (piece: Piece) => void): void {
  if (typeof data === 'function') data(write);
  else for (const piece of typeof data === 'string' || data instanceof Uint8Array ? [data] : data) write(piece);
}

/** In full: Windows numbers its files past what a double holds, so two files could pass for one. */
function statusOf(path: string): BigIntStats | undefined {
  try {
    return path === '-' ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Runs `job`, and puts the name of what it writes before any fault. */
function writing(path: string, job: () => void): void {
  try {
    job();
  } catch (error) {
    throw new Failure(`cannot write ${printable(path)}: ${causeOf(error)}`);
  }
}

/** A rename asks only for the folder's permission, and root is refused nothing, so neither would spare the file. */
function refuseReadOnly(path: string, file: Stats | BigIntStats): void {
  if ((Number(file.mode) & 0o222) === 0) throw new Error('it is read-only');
  accessSync(path, constants.W_OK);
}

/** Refuses, before any work, an output that has no folder, is read-only, or is an input by any name. `-` is stdin. */
export function checkOutputPath(output: string, inputs: readonly (string | undefined)[]): void {
  if (!statusOf(dirname(output))?.isDirectory()) throw new Failure(`cannot write ${printable(output)}: no such folder`);
  const target = statusOf(output);
  if (!target?.isFile()) return;
  const sources = inputs.map((input) => (input === undefined ? undefined : statusOf(input)));
  if (sources.some((source) => source?.dev === target.dev && source.ino === target.ino)) {
    throw new Failure(`${printable(output)} is an input; name another file to write`);
  }
  writing(output, () => refuseReadOnly(output, target));
}

/** Where a chain of links ends, even if nothing is there yet. */
function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

/** Only root may give a file away, and some disks keep no owners or modes. */
function ifAllowed(change: () => void): void {
  try {
    change();
  } catch (error) {
    if (!['EPERM', 'EINVAL', 'ENOSYS', 'ENOTSUP'].includes(errorCode(error) ?? '')) throw error;
  }
}

const fill = (descriptor: number, data: Content): void => pour(data, (piece) => writeFileSync(descriptor, piece));

function writeInPlace(path: string, data: Content): void {
  const descriptor = openSync(path, 'w');
  try {
    fill(descriptor, data);
  } finally {
    closeSync(descriptor);
  }
}

/** Fills a temporary file beside `path` and renames it. write-file-atomic would take a short write for a whole one. */
function replaceFile(path: string, data: Content, old: Stats | undefined): void {
  const temporary = join(dirname(path), `.daywise-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = openSync(temporary, 'wx', old?.mode);
  try {
    try {
      fill(descriptor, data);
      if (old) {
        ifAllowed(() => fchownSync(descriptor, old.uid, old.gid));
        ifAllowed(() => fchmodSync(descriptor, old.mode));
        // The old bytes are given up only once the new ones are on the disk.
        ifAllowed(() => fsyncSync(descriptor));
      }
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Writes a file whole or not at all. */
export function writeFile(path: string, data: Content): void {
  writing(path, () => {
    const old = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe must be written to, not replaced.
    if (old && !old.isFile()) return writeInPlace(path, data);
    if (old) refuseReadOnly(path, old);
    replaceFile(followLinks(path), data, old);
  });
}

/** The format that a file's ending asks for. */
export function formatFor<Format>(path: string, formats: Readonly<Record<string, Format>>): Format {
  const format = formats[extname(path).toLowerCase()];
  if (format) return format;
  throw new Failure(
    `cannot tell what to write to ${printable(path)}: end its name in ${Object.keys(formats).join(' or ')}`,
  );
}
