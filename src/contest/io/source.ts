import { isTextOrBytes, type TextOrBytes, toBytes } from '../../base/bytes.js';
import { InputError } from './input-error.js';

export const MAX_INPUT_BYTES = 2 ** 30;

/** Bytes that are read once, in order. A file then never has to sit in memory. */
export interface Source {
  /** There are no more bytes than this. */
  readonly size: number;
  /** Fills `into` with the next bytes, short of its end only at the source's end. Returns how many. */
  read(into: Uint8Array): number;
  /** Every byte from the start, for unusual text and for error messages. */
  whole(): Uint8Array;
}

export function refuseLargeInput(size: number): void {
  if (size <= MAX_INPUT_BYTES) return;
  throw new InputError({ field: 'input', expected: `at most ${MAX_INPUT_BYTES} bytes`, found: 'more' });
}

/** The bytes of what a caller passed as a text. */
export function inputBytes(input: unknown): Uint8Array {
  if (isTextOrBytes(input)) return toBytes(input);
  throw new InputError({
    field: 'input',
    expected: 'a string or bytes',
    found: input === null ? 'null' : typeof input,
  });
}

export function sourceOf(input: TextOrBytes): Source {
  const bytes = inputBytes(input);
  let position = 0;
  return {
    size: bytes.length,
    read(into) {
      const piece = bytes.subarray(position, position + into.length);
      into.set(piece);
      position += piece.length;
      return piece.length;
    },
    whole: () => bytes,
  };
}
