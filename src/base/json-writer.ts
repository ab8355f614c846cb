// Writes what `printableJson` gives for plain data, straight to bytes. So a large plan never becomes a string,
// which would then have to be searched and encoded.
import { printableJson } from './quote.js';

const PIECE = 1 << 16;
/** Room for any number, and the marks around it. */
const SLACK = 64;
const [SPACE, QUOTE, COMMA, POINT, ZERO, BACKSLASH, TILDE] = [...' ",.0\\~'].map((mark) => mark.charCodeAt(0));
const [OPEN_LIST, CLOSE_LIST, OPEN_RECORD, CLOSE_RECORD] = [...'[]{}'].map((mark) => mark.charCodeAt(0));

/** The bytes are used again once it returns. */
export type Emit = (piece: Uint8Array) => void;

/** A short text that is written again and again, four bytes at a time. */
interface Stamp {
  readonly words: Int32Array;
  readonly length: number;
}

interface Field {
  readonly name: string;
  readonly stamp: Stamp;
  /** The one that last came after it, which in a list of like records comes again. */
  next?: Field;
}

const encoder = new TextEncoder();

function stampOf(text: string): Stamp {
  const bytes = encoder.encode(text);
  const words = new Int32Array(Math.ceil(bytes.length / 4));
  for (const [at, byte] of bytes.entries()) words[at >> 2] |= byte << (8 * (at & 3));
  return { words, length: bytes.length };
}

const [NULL, TRUE, FALSE] = ['null', 'true', 'false'].map(stampOf);

class JsonWriter {
  private bytes = new Uint8Array(PIECE);
  private view = new DataView(this.bytes.buffer);
  private end = 0;
  private readonly fields = new Map<string, Field>();
  private lastField = this.fieldNamed('');

  constructor(private readonly emit: Emit) {}

  line(value: unknown): void {
    this.value(value);
    this.bytes[this.end++] = 10;
    this.emit(this.bytes.subarray(0, this.end));
  }

  private value(value: unknown): void {
    if (typeof value === 'number') this.number(value);
    else if (typeof value === 'string') this.text(value);
    else if (typeof value !== 'object' || value === null)
      this.stamp(value === true ? TRUE : value === false ? FALSE : NULL);
    else if (Array.isArray(value) || ArrayBuffer.isView(value)) this.list(value as ArrayLike<unknown>);
    else this.record(value as Record<string, unknown>);
  }

  private list(members: ArrayLike<unknown>): void {
    this.mark(OPEN_LIST);
    for (let at = 0; at < members.length; at++) {
      if (at > 0) this.bytes[this.end++] = COMMA;
      this.value(members[at]);
    }
    this.mark(CLOSE_LIST);
  }

  private record(record: Record<string, unknown>): void {
    this.mark(OPEN_RECORD);
    let isFirst = true;
    for (const name in record) {
      const value = record[name];
      if (value === undefined) continue;
      if (!isFirst) this.bytes[this.end++] = COMMA;
      isFirst = false;
      let field = this.lastField.next;
      if (field?.name !== name) field = this.lastField.next = this.fieldNamed(name);
      this.lastField = field;
      this.stamp(field.stamp);
      this.value(value);
    }
    this.mark(CLOSE_RECORD);
  }

  private fieldNamed(name: string): Field {
    const field = this.fields.get(name) ?? { name, stamp: stampOf(`${printableJson(name)}:`), next: undefined };
    this.fields.set(name, field);
    return field;
  }

  private text(text: string): void {
    this.makeRoom(text.length);
    const { bytes } = this;
    let { end } = this;
    bytes[end++] = QUOTE;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < SPACE || code > TILDE || code === QUOTE || code === BACKSLASH) {
        this.anyJson(printableJson(text));
        return;
      }
      bytes[end++] = code;
    }
    bytes[end++] = QUOTE;
    this.end = end;
  }

  /** A decimal of at most 15 digits that reads back as the number is its shortest form. */
  private number(value: number): void {
    const millionths = Math.round(1e6 * value);
    if (!(value >= 0 && value < 1e9 && millionths / 1e6 === value)) {
      this.anyJson(JSON.stringify(value));
      return;
    }
    this.makeRoom(0);
    const { bytes } = this;
    const whole = value | 0;
    let end = this.end + 1;
    for (let power = 10; power <= whole; power *= 10) end++;
    for (let at = end - 1, rest = whole; at >= this.end; at--, rest = (rest / 10) | 0) bytes[at] = ZERO + (rest % 10);
    if (whole !== value) bytes[end++] = POINT;
    for (let rest = (millionths - 1e6 * whole) | 0; rest > 0; rest = 10 * (rest % 100_000))
      bytes[end++] = ZERO + ((rest / 100_000) | 0);
    this.end = end;
  }

  private anyJson(json: string): void {
    this.makeRoom(3 * json.length);
    this.end += encoder.encodeInto(json, this.bytes.subarray(this.end)).written;
  }

  private stamp({ words, length }: Stamp): void {
    this.makeRoom(length);
    const { view, end } = this;
    for (let at = 0; at < words.length; at++) view.setInt32(end + 4 * at, words[at], true);
    this.end = end + length;
  }

  private mark(code: number): void {
    this.makeRoom(0);
    this.bytes[this.end++] = code;
  }

  private makeRoom(length: number): void {
    if (this.end + length + SLACK <= this.bytes.length) return;
    this.emit(this.bytes.subarray(0, this.end));
    this.end = 0;
    if (length + SLACK <= this.bytes.length) return;
    this.bytes = new Uint8Array(length + SLACK);
    this.view = new DataView(this.bytes.buffer);
  }
}

/** A line of JSON, a piece at a time. Typed arrays are lists. */
export function emitJson(value: unknown, emit: Emit): void {
  new JsonWriter(emit).line(value);
}
