// Which encoding a text file is in.
import { decodeAs, titleOfEncoding, validUtf8, WESTERN, westernBytes } from './code-pages.js';
import type { HeadingTest } from './csv.js';
import { firstOddity, withHardSpacesShown } from './garbled.js';
import { TableError, type TextDoubt } from './sheet.js';

export interface TextHints {
  readonly isHeading: HeadingTest;
  /** Those to try on a file that is not UTF. */
  readonly codePages: readonly string[];
  /** The standard name of the one that the user gave. A file that is plainly UTF is still read as that. */
  readonly encoding?: string;
}

export interface Decoded {
  readonly text: string;
  /** In words. */
  readonly encoding: string;
  readonly doubt?: TextDoubt;
}

const HEAD_BYTES = 1 << 15;
const MOST_HEAD_CELLS = 300;
const MOST_RUNS = 5000;

const BEYOND_ASCII = /[^\0-\x7f]+/g;
const CELL_EDGE = /[\n\r,;\t|"]/;
const lineAt = (text: string, at: number): number => text.slice(0, at).split(/\r{0,2}\n|\r/).length;

function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no mark, the zero halves of digits and separators give it away.
  const zeros = [0, 0];
  for (const [at, byte] of bytes.subarray(0, 400).entries()) if (byte === 0) zeros[at % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) < Math.min(bytes.length, 400) / 10 + 1) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function asGiven(bytes: Uint8Array, name: string): Decoded {
  const [text, encoding] = [decodeAs(bytes, name), titleOfEncoding(name)];
  const broken = text.indexOf('\ufffd');
  if (broken >= 0) throw new TableError(`line ${lineAt(text, broken)} is not in the encoding given, ${encoding}`);
  return { text, encoding };
}

/** A program that takes UTF-8 for Windows-1252 and saves it again leaves `QuantitÃ©`, which can be undone. */
function asUtf8(text: string): Decoded {
  const looksDoubled = /^(?:[ÂÃÐÑ][^\0-\x7f]|â€|â‚¬|ï»¿)/.test(/[^\0-\x7f].{0,2}/.exec(text)?.[0] ?? '');
  const undone = looksDoubled ? validUtf8(westernBytes(text)) : undefined;
  return undone === undefined ? { text, encoding: 'UTF-8' } : { text: undone, encoding: 'UTF-8 (encoded twice)' };
}

/** A whole character of UTF-8, in text that has one character for each byte. */
const SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
const byteText = (bytes: Uint8Array): string => new TextDecoder('utf-16le').decode(new Uint16Array(bytes));

function isMostlyUtf8(bytes: Uint8Array): boolean {
  let [runs, valid] = [0, 0];
  for (const [run] of byteText(bytes).matchAll(BEYOND_ASCII)) {
    // A name that was cut to fit a field may end in half a character.
    const strays = run.replace(SEQUENCE, '');
    if (strays === '' || (strays.length === 1 && run.length > 4 && run.endsWith(strays))) valid++;
    if (++runs === MOST_RUNS) break;
  }
  return 2 * valid >= runs;
}

/** Stray bytes are read as Windows-1252, which keeps them all apart, as U+FFFD would not. */
function asMixed(bytes: Uint8Array): Decoded {
  const raw = byteText(bytes);
  const known = new Map<string, string>();
  let firstStray: number | undefined;
  const text = raw.replace(new RegExp(`${SEQUENCE.source}|[^\\0-\\x7f]`, 'g'), (found, at: number) => {
    const own = (): Uint8Array => bytes.subarray(at, at + found.length);
    if (!known.has(found)) {
      const character = validUtf8(own());
      if (character === undefined) firstStray ??= at;
      known.set(found, character ?? decodeAs(own(), WESTERN));
    }
    return known.get(found) as string;
  });
  return { text, encoding: 'UTF-8', doubt: { code: 'stray-bytes', line: lineAt(raw, firstStray ?? 0) } };
}

/** How many headings are known thanks to their letters beyond ASCII. `Price (€)` is known however it is read. */
function headingsRevealed(head: string, isHeading: HeadingTest): number {
  let [revealed, tried] = [0, 0];
  for (const line of head.split(/[\n\r]/)) {
    const cells = line
      .split(CELL_EDGE)
      .filter(Boolean)
      .slice(0, MOST_HEAD_CELLS - tried);
    const headings = cells.filter(isHeading);
    tried += cells.length;
    revealed += headings.filter(
      (cell) => /(?![A-Za-z])\p{L}/u.test(cell) && !isHeading(cell.replace(BEYOND_ASCII, 'qq')),
    ).length;
    // Below the headings, a known word would be chance.
    if (headings.length > 1) break;
  }
  return revealed;
}

function asWestern(bytes: Uint8Array): Decoded {
  const [text, encoding] = [decodeAs(bytes, WESTERN), titleOfEncoding(WESTERN)];
  const at = firstOddity(text);
  if (at === undefined) return { text, encoding };
  const before = text
    .slice(Math.max(0, at - 15), at)
    .split(CELL_EDGE)
    .at(-1);
  const [after] = text.slice(at, at + 25).split(CELL_EDGE);
  const doubt = { code: 'unsure-encoding', line: lineAt(text, at), text: `${before}${after}` } as const;
  return { text: withHardSpacesShown(text), encoding, doubt };
}

/** Accents make no difference to a heading, so a wrong code page may reveal as many, but as in `QUANTITê`. */
const slipsOfCase = (text: string): number => text.match(/\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}/gu)?.length ?? 0;

/** The code page that reveals the most headings. Of equals, UTF-8 comes first, and then Windows-1252. */
function guessed(bytes: Uint8Array, { codePages, isHeading }: TextHints): Decoded {
  const pages = new Set([...(isMostlyUtf8(bytes) ? ['utf-8'] : []), WESTERN, ...codePages]);
  const trials = [...pages].map((page) => {
    const head = decodeAs(bytes.subarray(0, HEAD_BYTES), page);
    const isUsual = page === 'utf-8' || page === WESTERN;
    return { page, headings: headingsRevealed(head, isHeading), slips: isUsual ? 0 : slipsOfCase(head) };
  });
  const [{ page }] = trials.sort((a, b) => b.headings - a.headings || a.slips - b.slips);
  if (page === 'utf-8') return asMixed(bytes);
  return page === WESTERN ? asWestern(bytes) : { text: decodeAs(bytes, page), encoding: titleOfEncoding(page) };
}

function decoded(bytes: Uint8Array, hints: TextHints): Decoded {
  const { encoding: given } = hints;
  const isWide = given?.startsWith('utf-16');
  const order = utf16Order(bytes) ?? (isWide && bytes.includes(0) ? given : undefined);
  if (order) return { text: decodeAs(bytes, order), encoding: 'UTF-16' };
  // This one is written in ASCII's bytes, so it would pass for UTF-8.
  if (given === 'iso-2022-jp' && bytes.includes(0x1b)) return asGiven(bytes, given);
  const text = validUtf8(bytes);
  if (text !== undefined) return text.length === bytes.length ? { text, encoding: 'UTF-8' } : asUtf8(text);
  const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const body = isMarked ? bytes.subarray(3) : bytes;
  if (given === undefined || isWide) return guessed(body, hints);
  return (isMarked || given === 'utf-8') && isMostlyUtf8(body) ? asMixed(body) : asGiven(body, given);
}

function withLineFeeds(text: string): string {
  if (!text.includes('\r')) return text;
  // Replacing a fixed text is much quicker, and is all that a file from Windows needs.
  return /\r(?!\n)/.test(text) ? text.replace(/\r{1,2}\n|\r/g, '\n') : text.replace(/\r/g, '');
}

/** The text of a file, with LF line ends. */
export function decode(bytes: Uint8Array, hints: TextHints): Decoded {
  const { text, ...how } = decoded(bytes, hints);
  let end = text.length;
  // Old programs pad with NULs, or end with Ctrl-Z.
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  const body = text.slice(0, end);
  if (body.includes('\0') || body.startsWith('%PDF'))
    throw new TableError('it is not a table; save it as .csv or .xlsx');
  return { text: withLineFeeds(body), ...how };
}
