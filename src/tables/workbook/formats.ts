// Number formats that make a cell show something other than an amount.
import { fromUtc, SERIAL_ZERO } from '../../base/calendar.js';

export type Format =
  | { readonly shows: 'date' | 'month' | 'time' | 'percent' }
  /** The mask is zeros and hyphens, as in `00000` or `0000-00`. */
  | { readonly shows: 'code'; readonly mask: string };

export const DAY_SECONDS = 86_400;
export const SERIAL_ZERO_1904 = SERIAL_ZERO + 1462;

/** What a format code such as `mmm-yy` shows. Nothing for an ordinary number. */
export function formatOf(code: string): Format | undefined {
  const [positive] = code
    .slice(0, 255)
    .replace(/"-"|\\-/g, '-')
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard|e[+-]|a[m.]*\/p[m.]*/gi, (text) =>
      // Wording between digits would make the mask another.
      /^["\\]/.test(text) ? '"' : '',
    )
    .toLowerCase()
    .split(';');
  if (/^0[0-]*0$/.test(positive)) return { shows: 'code', mask: positive };
  if (positive.includes('%')) return { shows: 'percent' };
  // A unit or currency that was left unquoted, as in `0.00 USD`, is no date.
  if (/[#?]|0/.test(positive.replace(/s[.,]0+/, 's'))) return undefined;
  if (positive.includes('d')) return { shows: 'date' };
  if (/[ye]/.test(positive)) return { shows: positive.includes('m') ? 'month' : 'date' };
  if (/[hs]/.test(positive)) return { shows: 'time' };
  return positive.includes('m') ? { shows: 'date' } : undefined;
}

/** The first and last numbers of Excel's built-in formats. Those from 27 on, but 45 to 47, are East Asian and Thai. */
const BUILT_IN: readonly (readonly [number, number, Format])[] = [
  [9, 10, { shows: 'percent' }],
  [14, 16, { shows: 'date' }],
  [17, 17, { shows: 'month' }],
  [18, 21, { shows: 'time' }],
  [22, 22, { shows: 'date' }],
  [27, 31, { shows: 'date' }],
  [32, 33, { shows: 'time' }],
  [34, 36, { shows: 'date' }],
  [45, 47, { shows: 'time' }],
  [50, 58, { shows: 'date' }],
  [71, 73, { shows: 'date' }],
  [74, 74, { shows: 'month' }],
  [81, 81, { shows: 'date' }],
];

/** The format of each of Excel's styles, given its format's number and the formats that the workbook defines. */
export function styleFormats(
  numbers: readonly number[],
  defined: ReadonlyMap<number, Format | undefined>,
): (Format | undefined)[] {
  return numbers.map((number) =>
    defined.has(number)
      ? defined.get(number)
      : BUILT_IN.find(([first, last]) => first <= number && number <= last)?.[2],
  );
}

/** The number for an ISO date, with its time as written and any zone ignored. Nothing if it is no such date. */
export function serialOf(iso: string, dayZero: number): number | undefined {
  const [, date, hours = 0, minutes = 0, seconds = 0] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?|Z|[+-]\d\d:\d\d|$)/.exec(iso) ?? [];
  const midnight = new Date(`${date}T00:00:00Z`);
  if (midnight.getUTCDate() !== Number(date?.slice(8))) return undefined;
  return fromUtc(midnight) - dayZero + (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds)) / DAY_SECONDS;
}

/** The number that a part's text spells, or the text itself, so that nothing unreadable passes for a blank or a 0. */
export function numberOrText(text: string): number | string {
  const number = Number(text);
  return Number.isFinite(number) && (number !== 0 || text.trim() !== '') ? number : text;
}
