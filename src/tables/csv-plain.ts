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

class Cutter {
  /** Where the next cell starts. */
  at = 0;
  /** By hash. Items, dates and amounts come many times, and one string for each spares memory and look-ups. */
  private readonly recent: string[] = new Array<string>(1 << RECENT_BITS).fill('');
  private readonly hashes = new Int32Array(1 << RECENT_BITS);

  constructor(
    private readonly text: string,
    private readonly separator: number,
  ) {}

  /** Puts a line's cells into the list and returns how many, or 0 if it is not plain. */
  line(cells: string[]): number {
    const { text, at: start } = this;
    for (let width = 1; ; width++) {
      const cell = this.cell();
      if (cell === undefined || this.at - start > LONGEST_ROW) return 0;
      cells[width - 1] = cell;
      if (this.at > text.length || text.charCodeAt(this.at - 1) === NEWLINE) return width;
    }
  }

  private cell(): string | undefined {
    const { text, separator } = this;
    const isQuoted = this.at < text.length && text.charCodeAt(this.at) === QUOTE;
    const start = isQuoted ? this.at + 1 : this.at;
    let hash = EMPTY_HASH;
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === QUOTE || code === NEWLINE || (code === separator && !isQuoted)) break;
      hash = hashWith(hash, code);
    }
    if (isQuoted && text[end] !== '"') return undefined;
    const after = isQuoted ? end + 1 : end;
    const mark = after < text.length ? text.charCodeAt(after) : NEWLINE;
    if (mark !== separator && mark !== NEWLINE) return undefined;
    this.at = after + 1;
    return this.shared(start, end, hash);
  }

  private shared(start: number, end: number, hash: number): string {
    const { text, recent, hashes } = this;
    const slot = Math.imul(hash, 0x9e3779b1) >>> (32 - RECENT_BITS);
    if (hashes[slot] === hash && recent[slot].length === end - start) {
      const known = recent[slot];
      let same = 0;
      while (same < known.length && known.charCodeAt(same) === text.charCodeAt(start + same)) same++;
      if (same === known.length) return known;
    }
    const written = text.slice(start, end);
    const cell = cellFrom(written);
    if (cell !== written) return cell;
    hashes[slot] = hash;
    recent[slot] = cell;
    return cell;
  }
}

/** Nothing for text that is not plain. */
export function plainRows(text: string, separator: string): Row[] | undefined {
  const cutter = new Cutter(text, separator.charCodeAt(0));
  const rows: Row[] = [];
  const line = [''];
  for (let number = 1; cutter.at < text.length; number++) {
    const width = cutter.line(line);
    if (width === 0) return undefined;
    refusePast('columns', width);
    const cells = line.slice(0, width);
    if (cells.some(Boolean)) refusePast('rows', rows.push({ number, cells }) - 1);
  }
  return rows;
}
