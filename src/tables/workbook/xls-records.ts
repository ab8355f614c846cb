// The records of an XLS workbook ([MS-XLS]), whose fields may run on into the records that continue them.
import { viewOf } from './compound-file.js';
import { damaged } from './grid.js';

const CONTINUE = 0x3c;
const [WIDE, PHONETIC, RICH] = [1, 4, 8];
const CODE_PAGES: Readonly<Record<number, string>> = {
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  10000: 'macintosh',
  32768: 'macintosh',
};

export class Records {
  /** Excel 5 and 95 write text in a code page, and later versions in Unicode. */
  private decoder: TextDecoder | undefined;
  private readonly view: DataView;
  private at = 0;
  private end = 0;
  /** Where the current record starts. */
  start = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.view = viewOf(bytes);
  }

  /** Bytes that are left in the current record. */
  get left(): number {
    return this.end - this.at;
  }

  useCodePage(page: number): void {
    this.decoder = new TextDecoder(CODE_PAGES[page] ?? `windows-${page >= 1250 && page <= 1258 ? page : 1252}`);
  }

  /** Moves to the next record, or to the one at a place, and gives its type. */
  next(start = this.end): number {
    if (start + 4 > this.bytes.length) throw damaged('it is cut short');
    this.start = start;
    this.at = start + 4;
    this.end = this.at + this.view.getUint16(start + 2, true);
    return this.view.getUint16(start, true);
  }

  /** Whether the record, with those that continue it, has more to read. */
  hasMore(): boolean {
    return this.left > 0 || this.view.getUint16(this.end, true) === CONTINUE;
  }

  byte(): number {
    return this.view.getUint8(this.take(1));
  }

  short(): number {
    return this.view.getUint16(this.take(2), true);
  }

  long(): number {
    return this.view.getUint32(this.take(4), true);
  }

  /** The next eight bytes. */
  octet(): DataView {
    return new DataView(this.bytes.buffer, this.bytes.byteOffset + this.take(8), 8);
  }

  double(): number {
    return this.view.getFloat64(this.take(8), true);
  }

  /** Text whose length in characters has just been read. */
  text(length: number): string {
    if (this.decoder) {
      const at = this.take(length);
      // Node 20 garbles the euro sign unless it is streaming.
      return this.decoder.decode(this.bytes.subarray(at, at + length), { stream: true });
    }
    if (length === 0 && this.left === 0) return '';
    let flags = this.byte();
    const runs = flags & RICH ? this.short() : 0;
    const phonetic = flags & PHONETIC ? this.long() : 0;
    const codes: number[] = [];
    while (codes.length < length) {
      // Each continuation says afresh how wide its characters are.
      if (this.left === 0) flags = this.byte();
      else codes.push(flags & WIDE ? this.short() : this.byte());
    }
    for (let rest = 4 * runs + phonetic; rest > 0; ) {
      const step = Math.min(rest, this.left || 1);
      this.take(step);
      rest -= step;
    }
    return String.fromCharCode(...codes);
  }

  private take(count: number): number {
    while (count > 0 && this.left === 0) if (this.next() !== CONTINUE) throw damaged('a record is cut short');
    if (count > this.left) throw damaged('a record is cut short');
    this.at += count;
    return this.at - count;
  }
}
