// Looks words up in every language's table.
import { type DateReadings, dateReader } from '../../tables/dates.js';
import { type NumberReadings, readMoney, readNumber } from '../../tables/numbers.js';
import type { Cell } from '../../tables/sheet.js';
import type { FileKind } from '../model/kinds.js';
import { DAYS_IN, type Period } from '../model/terms.js';
import { english } from './languages/en.js';
import type { Language, Meaning } from './languages/language.js';

const LANGUAGES: readonly Language[] = [english];

/** Lower-case words alone: `expiryDate`, `EXPIRY_DATE` and `Expiry date:` are all `expiry date`. */
export function plainWords(text: string): string {
  return text
    .slice(0, 200)
    .normalize('NFKC')
    .replace(/([a-z]{2})([A-Z][a-z])/g, '$1 $2')
    .toLowerCase()
    .replace(/#/g, ' no ')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** A pattern for each key, made of all the languages' entries when it is first needed. */
function patterns<Key>(
  entry: (language: Language, key: Key) => string,
  frame: (any: string) => string,
): (key: Key) => RegExp {
  const made = new Map<Key, RegExp>();
  return (key) => {
    if (!made.has(key)) made.set(key, new RegExp(frame(LANGUAGES.map((each) => entry(each, key)).join('|')), 'i'));
    return made.get(key) as RegExp;
  };
}

const whole = (any: string): string => `^(?:${any})$`;
// Spaces are optional, since `expirationdate` is common too.
const heading = patterns<Meaning>(({ headings }, key) => headings[key].replaceAll(' ', ' ?'), whole);
const mention = patterns<keyof Language['mentions']>(
  ({ mentions }, key) => mentions[key],
  (any) => `(?:^| )(?:${any})(?: |$)`,
);
const value = patterns<keyof Language['values']>(({ values }, key) => values[key], whole);
const sheet = patterns<FileKind>(({ sheets }, kind) => sheets[kind], String);
const totalOf = patterns<void>((language) => language.totalOf, String);
const periodName = patterns<Period>(({ periods }, key) => Object.values(periods[key]).join('|'), whole);
const periodNoun = patterns<Period>(
  ({ periods }, key) => periods[key].noun,
  (any) => `(?:${any})(?: |$)`,
);
const periodAdjective = patterns<Period>(({ periods }, key) => periods[key].adjective, String);

const PERIODS = Object.keys(DAYS_IN) as Period[];

/** `words` is what `plainWords` left of a heading. */
export const means = (words: string, meaning: Meaning): boolean => heading(meaning).test(words);
export const mentions = (text: string, topic: keyof Language['mentions']): boolean =>
  mention(topic).test(plainWords(text));
export const says = (text: string, what: keyof Language['values']): boolean => value(what).test(plainWords(text));
export const isSheetOf = (name: string, kind: FileKind): boolean => sheet(kind).test(name);
export const withoutTotal = (title: string): string => title.replace(totalOf(), '');
export const periodNamed = (word: string): Period | undefined => PERIODS.find((each) => periodName(each).test(word));

/** The period of a rate's heading. "Use in 3 months" has none, since it is not a month's use. */
export function periodIn(text: string): Period | undefined {
  const words = plainWords(text);
  const first = (pattern: (period: Period) => RegExp): Period | undefined =>
    PERIODS.filter((each) => pattern(each).test(words)).sort(
      (a, b) => words.search(pattern(a)) - words.search(pattern(b)),
    )[0];
  return first(periodAdjective) ?? (/\d/.test(words) ? undefined : first(periodNoun));
}

export const readDate: (cell: Cell) => DateReadings = dateReader({
  months: LANGUAGES.map(({ months }) => months),
  weekdays: LANGUAGES.map(({ weekdays }) => weekdays).join('|'),
});

export const readPrice = (cell: Cell): NumberReadings =>
  typeof cell === 'string' && !/\d/.test(cell) && says(cell, 'free') ? readNumber(0) : readMoney(cell);
