export interface InputFault {
  /** The line of the text, from 1. Absent for an instance written by hand. */
  readonly line?: number;
  /** The number at fault, such as `f[3] (fridge expiry)` in a text or `fridge[2]` in an instance. */
  readonly field: string;
  readonly expected: string;
  readonly found: string;
}

/** Thrown for input that is malformed or past a limit. */
export class InputError extends Error implements InputFault {
  override readonly name = 'InputError';
  readonly line?: number;
  readonly field: string;
  readonly expected: string;
  readonly found: string;

  constructor({ line, field, expected, found }: InputFault) {
    super(`${line === undefined ? '' : `line ${line}: `}${field}: expected ${expected}, found ${found}`);
    this.line = line;
    this.field = field;
    this.expected = expected;
    this.found = found;
  }
}
