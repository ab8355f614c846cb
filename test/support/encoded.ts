/** Text in a code page of one byte a character. */
export function encoded(text, encoding) {
  const all = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const characters = new TextDecoder(encoding).decode(all, { stream: true });
  return Buffer.from(
    [...text].map((character) => {
      if (!characters.includes(character)) throw new Error(`${encoding} has no ${character}`);
      return characters.indexOf(character);
    }),
  );
}
