import { quoteBytes } from '../../base/quote.js';
import { type LineForm, miscount } from '../io/miscount.js';
import { lineAt, toUtf8, utf16Hint } from '../io/tokens.js';

/** Ends the reading of a contestant's output early. */
export class Rejection extends Error {
  constructor(
    readonly verdict: 'wrong-answer' | 'wrong-format',
    reason: string,
  ) {
    super(reason);
  }
}

const MINUS = 45;
const ZERO = 48;
const LONGEST_TOKEN = 200;
/** A float holds every number of this many digits. */
const SAFE_DIGITS = 15;

const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;
const isSpace = (byte: number): boolean => byte === 32 || byte === 10 || byte === 13 || byte === 9;

/** Reads an output as testlib does: any ASCII spacing, but only plainly written 64-bit integers. */
export class OutputReader {
  /** The usual layout, by which a rejection finds a line with too few or too many numbers. */
  form?: LineForm;

  private readonly bytes: Uint8Array;
  private numbersRead = 0;
  private start = 0;
  private next: number;

  constructor(output: Uint8Array) {
    this.bytes = toUtf8(output);
    const hasMark = this.bytes[0] === 0xef && this.bytes[1] === 0xbb && this.bytes[2] === 0xbf;
    this.next = hasMark ? 3 : 0;
  }

  /** Moves to the next token, if there is one. */
  advance(): boolean {
    const { bytes } = this;
    let at = this.next;
    while (isSpace(bytes[at])) at++;
    if (at >= bytes.length) return false;
    this.start = at;
    while (at < bytes.length && at - this.start < LONGEST_TOKEN && !isSpace(bytes[at])) at++;
    this.next = at;
    return true;
  }

  /** `what` names the number in a message, followed by `index` if there is one. */
  integer(what: string, index?: number): number {
    // Nearly every number is a few digits after one space. One pass reads those.
    const { bytes } = this;
    const start = this.next + 1;
    let at = start;
    let value = 0;
    for (; at < bytes.length && isDigit(bytes[at]); at++) value = value * 10 + (bytes[at] - ZERO);
    const isPlain = at === start + 1 || (at > start && at - start <= SAFE_DIGITS && bytes[start] !== ZERO);
    if (!isPlain || at === bytes.length || !isSpace(bytes[at]) || !isSpace(bytes[start - 1])) {
      return this.anyInteger(what, index);
    }
    this.numbersRead++;
    this.next = at;
    return value;
  }

  end(): void {
    if (this.advance()) throw this.miscounted() ?? this.rejection('wrong-format', 'expected the end of the output');
  }

  private anyInteger(what: string, index: number | undefined): number {
    if (!this.advance()) {
      const ending = this.bytes.length === 0 ? 'the output is empty' : 'the output ends';
      throw this.miscounted() ?? new Rejection('wrong-format', `expected ${named(what, index)}, but ${ending}`);
    }
    this.numbersRead++;
    const { bytes, start, next } = this;
    const first = bytes[start] === MINUS ? start + 1 : start;
    let value = first === next || (bytes[first] === ZERO && next - start > 1) ? Number.NaN : 0;
    for (let at = first; at < next; at++) {
      value = isDigit(bytes[at]) ? value * 10 + (bytes[at] - ZERO) : Number.NaN;
    }
    if (value <= Number.MAX_SAFE_INTEGER) return first > start ? -value : value;
    if (Number.isNaN(value)) throw this.rejection('wrong-format', `expected a plain integer for ${named(what, index)}`);
    const exact = BigInt(new TextDecoder().decode(bytes.subarray(start, next)));
    if (BigInt.asIntN(64, exact) !== exact) throw this.rejection('wrong-format', 'expected at most 64 bits');
    throw this.rejection('wrong-answer', `expected a far smaller number for ${named(what, index)}`);
  }

  private miscounted(): Rejection | undefined {
    const fault = this.form && miscount(this.bytes, this.form, this.numbersRead);
    return fault && new Rejection('wrong-format', fault.message);
  }

  private rejection(verdict: Rejection['verdict'], expected: string): Rejection {
    const { bytes, start, next } = this;
    const found = quoteBytes(bytes.subarray(start, next)) + utf16Hint(bytes);
    return new Rejection(verdict, `line ${lineAt(bytes, start)}: ${expected}, found ${found}`);
  }
}

function named(what: string, index: number | undefined): string {
  return index === undefined ? what : `${what} ${index}`;
}
