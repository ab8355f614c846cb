import type { Layout } from '../contest.js';

const SPACE = 32;
const NEWLINE = 10;
const ZERO = 48;

export function countNumbers<Instance>(layout: Layout<Instance>, instance: Instance): number {
  return layout.numbers(instance).reduce((count, piece) => count + piece.length, 0);
}

/** The one strict way to write an instance. Within the contest's limits, every number fits 32 bits. */
export function inputText<Instance>(layout: Layout<Instance>, instance: Instance): Uint8Array {
  const pieces = layout.numbers(instance);
  const text = new Uint8Array(11 * pieces.reduce((count, piece) => count + piece.length, 0));
  let length = 0;
  let line = 1;
  let leftOnLine = pieces[0].length;
  for (const piece of pieces) {
    for (let i = 0; i < piece.length; i++) {
      let value = piece[i];
      length++;
      for (let power = 10; power <= value; power *= 10) length++;
      let at = length;
      do {
        const rest = (value / 10) >>> 0;
        text[--at] = ZERO + value - 10 * rest;
        value = rest;
      } while (value > 0);
      text[length++] = --leftOnLine > 0 ? SPACE : NEWLINE;
      if (leftOnLine === 0) leftOnLine = layout.lineLength(pieces[0], ++line);
    }
  }
  return text.slice(0, length);
}
