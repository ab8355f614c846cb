// Text that was read as Windows-1252, but may be something else.
import { westernBytes } from './code-pages.js';
import { type Cell, folded, type Row } from './sheet.js';

const MOST_RUNS = 20_000;
/** One odd word among this many is only a slip. */
const RUNS_PER_SLIP = 20;
const LETTER = 'A-Za-zÀ-ÖØ-öø-ÿŒœ';

/** Each is tried on a run of characters beyond ASCII, with one neighbour on either side. */
const ODDITIES = new RegExp(
  [
    '[\\x80-\\x9fƒ†‡ˆ˜¤¦¨¬¯¸‚ŠšŽžŸÐðÞþÝý]',
    '[À-ÖØ-öø-ÿ]{3}',
    // A word with no plain letter, unless it is one letter in quotation marks.
    '^[^A-Za-z](?=.*[À-ÖØ-öø-ÿ])(?![«„“].[»“”].$)[^ -~]{2,}[^A-Za-z]$',
    '[a-z][À-ÖÙ-Þ]',
    `[${LETTER}][^\\0-\\x7f\\xa0\\xad${LETTER}‘’´–—…·•°ºªµ®™×]+[${LETTER}]`,
    // UTF-8, a byte at a time.
    `[ÂÃ][^\\0-\\x7f\\xa0${LETTER}]`,
  ].join('|'),
);

/** Where the text first looks unlike a Western language, if more than a slip of it does. */
export function firstOddity(text: string): number | undefined {
  let [runs, odd, first] = [0, 0, 0];
  for (const { 0: run, index } of text.matchAll(/[^\0-\x7f\xa0]{1,40}/g)) {
    if (ODDITIES.test(`${text[index - 1] ?? ' '}${run}${text[index + run.length] ?? ' '}`) && odd++ === 0)
      first = index;
    if (++runs === MOST_RUNS) break;
  }
  return odd > 0 && odd * RUNS_PER_SLIP >= runs ? first : undefined;
}

/** The byte of a no-break space is a letter, or half of one, in other encodings. Beside such letters it must not be trimmed. */
export const withHardSpacesShown = (text: string): string =>
  text.replace(/\xa0+/g, (spaces, at: number) => {
    const neighbours = (text[at - 1] ?? '') + (text[at + spaces.length] ?? '');
    return /[^\0-\x7f]/.test(neighbours) && !/\d/.test(neighbours) ? '␣'.repeat(spaces.length) : spaces;
  });

const isGarbled = (cell: Cell): cell is string => typeof cell === 'string' && /[^\0-\x7f]/.test(cell);

function inHex(text: string): string {
  const bytes = westernBytes(text.replaceAll('␣', '\xa0'));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** What seems a difference of case in garbled text may be another word, so such cells are followed by their bytes. */
export function keptApart(rows: readonly Row[]): Row[] {
  const spellings = new Map<string, string>();
  const clashing = new Set<string>();
  for (const { cells } of rows) {
    for (const cell of cells) {
      if (typeof cell !== 'string') continue;
      const key = folded(cell);
      if ((spellings.get(key) ?? cell) !== cell) clashing.add(key);
      spellings.set(key, cell);
    }
  }
  const apart = (cell: Cell): Cell =>
    isGarbled(cell) && clashing.has(folded(cell)) ? `${cell} [${inHex(cell)}]` : cell;
  return rows.map((row) => ({ ...row, cells: row.cells.map(apart) }));
}
