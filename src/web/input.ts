import { refuseLargeInput } from '../contest/io/source.js';
import { decoded } from '../views/excerpt.js';

/** Text that is too long to edit stays bytes. Never a Blob: in WebKit, the worker of a page on disk cannot read one. */
export type Input = string | Uint8Array;

/** A text box that holds more than this makes the page slow. */
export const LONGEST_EDITABLE = 50_000;

export const inputOf = (bytes: Uint8Array): Input => (bytes.length > LONGEST_EDITABLE ? bytes : decoded(bytes));

export const wholeText = (input: Input): string => (typeof input === 'string' ? input : decoded(input));

export async function readInput(file: File): Promise<Input> {
  refuseLargeInput(file.size);
  return inputOf(new Uint8Array(await file.arrayBuffer()));
}
