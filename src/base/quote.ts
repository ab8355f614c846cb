const LONGEST_QUOTE = 40;

/** Spells out the characters that a terminal would obey or hide. */
export function printable(text: string): string {
  // Plain text is the rule, and this test is far cheaper to compile than the next.
  if (/^[ -~]*$/.test(text)) return text;
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\u200b\u202a-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/gu, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return code.length <= 2 ? `\\x${code.padStart(2, '0')}` : `\\u${code.padStart(4, '0')}`;
  });
}

/** Someone's text, safe and short enough for a message. */
export function quote(text: string): string {
  return `"${printable(text.slice(0, LONGEST_QUOTE))}${text.length > LONGEST_QUOTE ? '…' : ''}"`;
}

/** Like `quote`, with every byte outside ASCII spelled out unless the bytes are UTF-8. */
export function quoteBytes(bytes: Uint8Array): string {
  const start = bytes.subarray(0, 4 * LONGEST_QUOTE + 4);
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(start);
  if (!text.includes('\ufffd')) return quote(text);
  return quote(
    Array.from(start, (byte) => (byte < 128 ? String.fromCharCode(byte) : `\\x${byte.toString(16)}`)).join(''),
  );
}
