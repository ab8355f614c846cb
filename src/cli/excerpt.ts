import { printable } from '../base/quote.js';

const MOST_LINES = 30;
const WIDEST = 200;

/** The start of someone's text, safe for a terminal, each line ended. It says so where it cuts. */
export function excerpt(data: Uint8Array | string, indent = ''): string {
  const bytes = typeof data === 'string' ? Buffer.from(data) : Buffer.from(data.buffer, data.byteOffset, data.length);
  const lines: string[] = [];
  let at = 0;
  for (; at < bytes.length && lines.length < MOST_LINES; ) {
    const newline = bytes.indexOf(10, at);
    const end = newline < 0 ? bytes.length : newline;
    const line = bytes.toString('utf8', at, Math.min(end, at + WIDEST)).replace(/\r$/, '');
    lines.push(printable(line.replaceAll('\t', ' ')) + (end > at + WIDEST ? ' …' : ''));
    at = end + 1;
  }
  if (at < bytes.length) lines.push('…');
  return (lines.length > 0 ? lines : ['(nothing)']).map((line) => `${indent}${line}\n`).join('');
}

export const isShownWhole = (data: Uint8Array): boolean => !excerpt(data).includes('…');

/** A word as a POSIX shell must be given it. */
export function shellWord(word: string): string {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  if (printable(word) === word) return `'${word.replaceAll("'", "'\\''")}'`;
  return `$'${Array.from(Buffer.from(word), (byte) => `\\x${byte.toString(16).padStart(2, '0')}`).join('')}'`;
}

/** The last lines of a program's stderr, where the cause of a crash is. */
export function ending(text: string, indent = ''): string {
  return excerpt(
    text
      .trimEnd()
      .split('\n')
      .slice(-MOST_LINES / 2)
      .join('\n'),
    indent,
  );
}
