// Nearly every CSV file has a line for each row, and quotation marks only around whole cells. This cuts such text in
// one pass, and gives up at anything else, which the general parser then takes.
import { EMPTY_HASH, hashWith } from '../base/repeats.js';
import { refusePast } from './limits.js';
import { type Row, tidied } from './sheet.js';

export const LONGEST_ROW = 1 << 20;
const [NEWLINE, QUOTE] = [...'\n"'].map((mark) => mark.charCodeAt(0));
const RECENT_BITS = 15;

/** Tidied, and without the apostrophe that keeps a spreadsheet from running it, as our own files have. */
export const cellFrom = (text: string): string => tidied(text[0] === "'" ? text.replace(/^'(?=[=+\-@])/, '') : text);

/** It looks at the text's UTF-8 bytes, which are read several times faster than its characters. */
class Cutter {
  private readonly bytes: Uint8Array;
  /** The byte at which the next cell starts, and by how much that is past its place in the text. */
  private at = 0;
  private ahead = 0;
  /** By hash. Items, dates and amounts come many times, and one string for each spares memory and look-ups. */
  private readonly recent = new Array<string>(1 << RECENT_BITS).fill('');
  /** For each of those: its hash, and the bytes at which it last started and ended. */
  private readonly sightings = new Int32Array(3 << RECENT_BITS);

  constructor(
    private readonly text: string,
    private readonly separator: number,
  ) {
    this.bytes = new TextEncoder().encode(text);
  }

  get isDone(): boolean {
    return this.at >= this.bytes.length;
  }

  /** Nothing if the line is not plain. `width` is a guess. */
  line(width: number): string[] | undefined {
    const { bytes } = this;
    const start = this.at;
    const cells = new Array<string>(width);
    let count = 0;
    do {
      const cell = this.cell();
      if (cell === undefined || this.at - start > LONGEST_ROW) return undefined;
      cells[count++] = cell;
    } while (this.at <= bytes.length && bytes[this.at - 1] !== NEWLINE);
    return count === width ? cells : cells.slice(0, count);
  }

  private cell(): string | undefined {
    const { bytes, ahead } = this;
    const { length } = bytes;
    const isQuoted = this.at < length && bytes[this.at] === QUOTE;
    const start = isQuoted ? this.at + 1 : this.at;
    const stop = isQuoted ? QUOTE : this.separator;
    let hash = EMPTY_HASH;
    let end = start;
    for (; end < length; end++) {
      const byte = bytes[end];
      if (byte === stop || byte === NEWLINE || byte === QUOTE) break;
      hash = hashWith(hash, byte);
      // A character's later bytes have no place in the text, but one of four bytes has two.
      if (byte >= 0x80) this.ahead += byte < 0xc0 ? 1 : byte >= 0xf0 ? -1 : 0;
    }
    if (isQuoted && (end === length || bytes[end] !== QUOTE)) return undefined;
    const after = isQuoted ? end + 1 : end;
    if (after < length && bytes[after] !== this.separator && bytes[after] !== NEWLINE) return undefined;
    this.at = after + 1;
    if (start === end) return '';
    const slot = Math.imul(hash, 0x9e3779b1) >>> (32 - RECENT_BITS);
    if (!this.isRepeat(slot, hash, start, end))
      this.recent[slot] = cellFrom(this.text.slice(start - ahead, end - this.ahead));
    return this.recent[slot];
  }

  /** Whether a slot's cell had these bytes. Either way, the slot now stands for them. */
  private isRepeat(slot: number, hash: number, start: number, end: number): boolean {
    const { bytes, sightings } = this;
    const back = start - sightings[3 * slot + 1];
    let same = start;
    if (sightings[3 * slot] === hash && sightings[3 * slot + 2] === end - back)
      while (same < end && bytes[same] === bytes[same - back]) same++;
    sightings[3 * slot] = hash;
    sightings[3 * slot + 1] = start;
    sightings[3 * slot + 2] = end;
    return same === end;
  }
}

/** Nothing for text that is not plain. */
export function plainRows(text: string, separator: string): Row[] | undefined {
  const cutter = new Cutter(text, separator.charCodeAt(0));
  const rows: Row[] = [];
  for (let number = 1, width = 1; !cutter.isDone; number++) {
    const cells = cutter.line(width);
    if (!cells) return undefined;
    width = cells.length;
    refusePast('columns', width);
    if (cells[0] !== '' || cells.some(Boolean)) refusePast('rows', rows.push({ number, cells }) - 1);
  }
  return rows;
}
