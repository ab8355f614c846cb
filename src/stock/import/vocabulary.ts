// Looks words up in every language's table.
import { remembering } from '../../base/remember.js';
import { unaccented } from '../../base/unaccented.js';
import { type DateReadings, dateReader } from '../../tables/dates.js';
import { type NumberReadings, readMoney, readNumber } from '../../tables/numbers.js';
import type { Cell } from '../../tables/sheet.js';
import type { FileKind } from '../model/kinds.js';
import { DAYS_IN, type Period } from '../model/terms.js';
import { LANGUAGES } from './languages/index.js';
import type { Language, Meaning } from './languages/language.js';

/** The code pages in which files in these languages come, most usual first. */
export const CODE_PAGES: readonly string[] = [...new Set(LANGUAGES.flatMap(({ encodings }) => encodings))];

/** Lower-case words alone, without accents: `expiryDate`, `EXPIRY_DATE` and `Expiry date:` are all `expiry date`. */
export function plainWords(text: string): string {
  return unaccented(text.slice(0, 200))
    .replace(/(?<=[a-z]{2})(?=[A-Z][a-z])/g, ' ')
    .toLowerCase()
    .replace(/#/g, ' no ')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

function respelt(text: string, { respellings = {} }: Language): string {
  for (const [spelling, usual] of Object.entries(respellings)) text = text.replaceAll(spelling, usual);
  return text;
}

/** Spaces make no difference to a whole heading or cell, since `expirationdate` and `D.L.C.` are common too. */
const joined = (text: string): string => text.replace(/ \??/g, '');

/** Tests words against one entry. Compiling is the slow part, so it waits for words whose starts are all there. */
function wholeMatcher(entry: string, language: Language): (words: readonly string[]) => boolean {
  const source = joined(respelt(unaccented(entry), language));
  let pattern: RegExp | undefined;
  return (words) => {
    if (!words.every((word) => word < 'a' || source.includes(word.slice(0, 3)))) return false;
    pattern ??= new RegExp(`^(?:${source})$`);
    return pattern.test(words.join(''));
  };
}

const headingMatchers = remembering((language: Language) =>
  Object.entries(language.headings).map(([key, entry]) => [key as Meaning, wholeMatcher(entry, language)] as const),
);

const meaningsOf = remembering((heading: string): readonly Meaning[] => {
  if (!/[a-zа-я]{2}|[a-z] [a-z]/.test(heading)) return [];
  for (const language of LANGUAGES) {
    const [all, little] = [respelt(heading, language).split(' '), language.littleWords.split('|')];
    const main = all.filter((word, at) => at === 0 || at === all.length - 1 || !little.includes(word));
    const found = headingMatchers(language).filter(([, fits]) => fits(main) || (main.length < all.length && fits(all)));
    if (found.length > 0) return found.map(([meaning]) => meaning);
  }
  return [];
});

/** One pattern for each key, made of all the languages' entries when it is first needed. */
export function patterns<Key>(
  entry: (language: Language, key: Key) => string | undefined,
  frame: (any: string) => string,
): (key: Key) => RegExp {
  const spelt = (language: Language, key: Key): string[] => {
    const source = entry(language, key);
    if (source === undefined) return [];
    const respellings = Object.entries(language.respellings ?? {});
    return [respellings.reduce((text, [other, usual]) => text.replaceAll(usual, `(?:${usual}|${other})`), source)];
  };
  return remembering((key) => new RegExp(frame(LANGUAGES.flatMap((each) => spelt(each, key)).join('|'))));
}

const whole = (any: string): string => `^(?:${any})$`;
const mention = patterns<keyof Language['mentions']>(
  ({ mentions }, key) => unaccented(mentions[key]),
  (any) => `(?:^| )(?:${any})(?: |$)`,
);
const value = patterns<keyof Language['values']>(({ values }, key) => joined(unaccented(values[key])), whole);
const sheet = patterns<FileKind>(({ sheets }, kind) => unaccented(sheets[kind]), String);
// The other languages add to the English "Total", so they are tried first.
const TOTAL_OF = new RegExp(
  LANGUAGES.map(({ totalOf }) => totalOf)
    .reverse()
    .join('|'),
  'i',
);
const periodName = patterns<Period>(
  ({ periods }, key) => unaccented(Object.values(periods.units[key]).join('|')),
  whole,
);
const periodNoun = patterns<Period>(
  ({ periods }, key) => unaccented(periods.units[key].one),
  (any) => `(?:^| )(?:${any})(?: |$)`,
);
const periodAdjective = patterns<Period>(
  ({ periods }, key) =>
    unaccented(
      [
        periods.units[key].adjective,
        ...periods.multiples.filter(([, n, unit]) => n === 1 && unit === key).map(([w]) => w),
      ].join('|'),
    ),
  String,
);

const PERIODS = Object.keys(DAYS_IN) as Period[];

/** `words` is what `plainWords` left of a heading. */
export const means = (words: string, meaning: Meaning): boolean => meaningsOf(words).includes(meaning);
export const mentions = (text: string, topic: keyof Language['mentions']): boolean =>
  mention(topic).test(plainWords(text));
export const says = (text: string, what: keyof Language['values']): boolean =>
  value(what).test(joined(plainWords(text)));
export const isSheetOf = (name: string, kind: FileKind): boolean => name !== '' && sheet(kind).test(plainWords(name));
export const withoutTotal = (title: string): string => title.replace(TOTAL_OF, '');
export const periodNamed = (word: string): Period | undefined =>
  PERIODS.find((each) => periodName(each).test(plainWords(word)));

/** The period of a rate's heading. "Use in 3 months" has none, since it is not a month's use. */
export function periodIn(text: string): Period | undefined {
  const words = plainWords(text);
  const first = (pattern: (period: Period) => RegExp): Period | undefined =>
    PERIODS.filter((each) => pattern(each).test(words)).sort(
      (a, b) => words.search(pattern(a)) - words.search(pattern(b)),
    )[0];
  return first(periodAdjective) ?? (/\d/.test(words) ? undefined : first(periodNoun));
}

export const readDate: (cell: Cell) => DateReadings = dateReader(LANGUAGES.map(({ calendar }) => calendar));

export const readPrice = (cell: Cell): NumberReadings =>
  typeof cell === 'string' && !/\d/.test(cell) && says(cell, 'free') ? readNumber(0) : readMoney(cell);
