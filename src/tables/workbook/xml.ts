// One streaming pass over a part's XML. It builds no tree and makes a string only of what is asked for.
import { refusePast } from '../limits.js';
import { damaged } from './grid.js';

export interface Attributes {
  /** By the name without its prefix. It holds only while the tag is being handled. */
  get(name: string): string | undefined;
}

/** Names come without their prefixes. An empty element opens and closes. */
export interface XmlHandler {
  open(name: string, attributes: Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
  /** May read whole elements from a place on by itself, and return the place after them. */
  skim?(xml: string, at: number): number;
}

const [SPACE, BANG, QUOTE, APOSTROPHE, SLASH, COLON, LESS, EQUALS, GREATER, QUESTION] = [...' !"\'/:<=>?'].map((mark) =>
  mark.charCodeAt(0),
);
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const UNFINISHED = -1;

function unescaped(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d{1,8}|x[\da-fA-F]{1,8}));/g, (whole, name, digits) => {
    const code = Number(`0${digits}`);
    return name ? ENTITIES[name] : code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

function encodingOf(start: Uint8Array): string {
  if (start[0] === 0xff || start[1] === 0) return 'utf-16le';
  if (start[0] === 0xfe || start[0] === 0) return 'utf-16be';
  const declared = /^<\?xml[^>]*encoding=["']((?:iso-8859|windows)-\d+)/i;
  return declared.exec(String.fromCharCode(...start.subarray(0, 100)))?.[1] ?? 'utf-8';
}

const LAST_ASCII = 127;

export const isTrue = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

export class XmlScanner implements Attributes {
  private decoder: TextDecoder | undefined;
  /** From the first tag or text that is not yet handled. */
  private xml = '';
  private depth = 0;
  /** For each attribute of the open tag, where its name starts and ends and where its value does. */
  private readonly spans: number[] = [];
  private spanCount = 0;

  constructor(private readonly handler: XmlHandler) {}

  push(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    // Joining gives a flat string, which is quicker to read than a sum.
    const xml = [this.xml, this.decoded(bytes)].join('');
    this.xml = xml;
    let at = 0;
    while (at < xml.length) {
      at = this.handler.skim?.(xml, at) ?? at;
      const next = xml.charCodeAt(at) === LESS ? this.markup(at) : this.text(at);
      if (next === UNFINISHED) break;
      at = next;
    }
    refusePast('token', xml.length - at);
    this.xml = xml.slice(at);
  }

  end(): void {
    if (this.depth !== 0 || this.xml.startsWith('<')) throw damaged('a part is cut short');
  }

  get(name: string): string | undefined {
    const { spans, xml } = this;
    for (let i = 0; i < this.spanCount; i += 4) {
      if (spans[i + 1] - spans[i] === name.length && xml.startsWith(name, spans[i]))
        return unescaped(xml.slice(spans[i + 2], spans[i + 3]));
    }
    return undefined;
  }

  private decoded(bytes: Uint8Array): string {
    this.decoder ??= new TextDecoder(encodingOf(bytes), { ignoreBOM: true });
    // Streaming is several times slower, and is needed only where a piece may end within a character.
    const stream = this.decoder.encoding !== 'utf-8' || bytes[bytes.length - 1] > LAST_ASCII;
    return this.decoder.decode(bytes, { stream });
  }

  // Each of these handles what starts at a place, and returns the place after it.

  private text(start: number): number {
    const end = this.xml.indexOf('<', start);
    if (end !== UNFINISHED) this.handler.text?.(unescaped(this.xml.slice(start, end)));
    return end;
  }

  private markup(start: number): number {
    const { xml } = this;
    const first = xml.charCodeAt(start + 1);
    if (first === BANG || first === QUESTION) return this.aside(start);
    let nameAt = first === SLASH ? start + 2 : start + 1;
    let at = nameAt;
    for (; at < xml.length; at++) {
      const code = xml.charCodeAt(at);
      if (code <= SPACE || code === GREATER || code === SLASH) break;
      if (code === COLON) nameAt = at + 1;
    }
    const end = this.attributes(at);
    if (end === UNFINISHED) return end;
    const name = xml.slice(nameAt, at);
    if (first !== SLASH) {
      refusePast('depth', ++this.depth);
      this.handler.open(name, this);
    }
    if (first === SLASH || xml.charCodeAt(end - 2) === SLASH) {
      if (--this.depth < 0) throw damaged('a tag is closed that was never opened');
      this.handler.close?.(name);
    }
    return end;
  }

  private attributes(start: number): number {
    const { xml, spans } = this;
    let count = 0;
    let nameAt = start;
    let nameEnd = start;
    for (let at = start; at < xml.length; at++) {
      const code = xml.charCodeAt(at);
      if (code === GREATER) {
        this.spanCount = count;
        return at + 1;
      }
      if (code === QUOTE || code === APOSTROPHE) {
        spans[count++] = nameAt;
        spans[count++] = nameEnd;
        spans[count++] = ++at;
        while (at < xml.length && xml.charCodeAt(at) !== code) at++;
        spans[count++] = at;
      } else if (code > SPACE && code !== EQUALS && code !== COLON) {
        if (nameEnd !== at) nameAt = at;
        nameEnd = at + 1;
      }
    }
    return UNFINISHED;
  }

  /** A comment, an instruction, a document type or literal text. */
  private aside(start: number): number {
    const { xml } = this;
    const isLiteral = xml.startsWith('<![CDATA[', start);
    const closer = isLiteral ? ']]>' : xml.startsWith('<!--', start) ? '-->' : '>';
    const end = xml.indexOf(closer, start);
    if (end === UNFINISHED) return end;
    if (isLiteral) this.handler.text?.(xml.slice(start + 9, end));
    else if (closer === '>' && xml.slice(start, end).includes('<!ENTITY')) throw damaged('it defines XML entities');
    return end + closer.length;
  }
}
