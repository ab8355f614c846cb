import type { Readings } from './readings.js';
import type { Cell } from './sheet.js';

export type DecimalMark = 'point' | 'comma';
/** Each reading is plain decimal text, such as `-1234.5` or `1.2e5`. */
export type NumberReadings = Readings<DecimalMark, string>;

/** Thousands in threes, or in the Indian way, set off by one kind of mark. */
function pattern(group: string, decimal: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?<mark>[${group} '’])(?:\\d{2,3}\\k<mark>)*\\d{3}`;
  return new RegExp(`^(?<whole>\\d*|${grouped})(?:[${decimal}](?<fraction>\\d*))?(?<power>e[+-]?\\d{1,2})?$`, 'i');
}

const PATTERNS = { point: pattern(',', '.'), comma: pattern('.', ',') };

const [POINT, ZERO, NINE] = [...'.09'].map((mark) => mark.charCodeAt(0));
/** So many digits and a power of ten are both exact, so their quotient is the nearest number. */
export const EXACT_DIGITS = 15;

// These are asked of most cells, and loops are quicker than patterns or `Number`.

/** Takes at most `EXACT_DIGITS` digits, with or without a point among them. */
export function decimalIn(text: string, start: number, end: number): number {
  let digits = 0;
  let scale = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    scale *= 10;
    if (code === POINT) scale = 1;
    else digits = 10 * digits + code - ZERO;
  }
  return scale === 0 ? digits : digits / scale;
}

/** How many digits follow the point: 0 if the text is all digits, and -1 if it is not written so plainly. */
export function decimalsIn(text: string): number {
  let point = text.length;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) continue;
    // As most prices are written. Too few digits follow the point for it to set off thousands.
    if (code !== POINT || point < at || at < text.length - 3 || at === text.length - 1) return -1;
    point = at;
  }
  return point === 0 || point > 30 ? -1 : Math.max(0, text.length - point - 1);
}

export const isPlainNumber = (cell: Cell): boolean =>
  typeof cell === 'string' ? decimalsIn(cell) === 0 : typeof cell === 'number';

const isShortDecimal = (cell: string): boolean => decimalsIn(cell) > 0;

/** Whether a number is whole hundredths, and short enough to be written in `EXACT_DIGITS` characters. */
export const isCents = (number: number): boolean =>
  number >= 0 && number < 1e12 && Math.round(100 * number) / 100 === number;

export function readNumber(cell: Cell): NumberReadings {
  if (isPlainNumber(cell)) return { point: String(cell), comma: String(cell) };
  if (typeof cell !== 'string' || cell.length > 60) return {};
  if (isShortDecimal(cell)) return { point: cell, comma: undefined };
  const text = cell.normalize('NFKC').replace(/^['+]/, '');
  const negative = /^[-−](.*)$|^\((.*)\)$|^(.*)-$/.exec(text);
  const digits = negative ? (negative[1] ?? negative[2] ?? negative[3]).trim() : text;
  const read = (mark: DecimalMark): string | undefined => {
    const { whole = '', fraction = '', power = '' } = PATTERNS[mark].exec(digits)?.groups ?? {};
    if (whole === '' && fraction === '') return undefined;
    return `${negative ? '-' : ''}${whole.replace(/\D/g, '') || '0'}${fraction && `.${fraction}`}${power}`;
  };
  return { point: read('point'), comma: read('comma') };
}

/** A number with any currency sign or code around it. */
export function readMoney(cell: Cell): NumberReadings {
  if (typeof cell !== 'string' || cell.length > 60 || isShortDecimal(cell)) return readNumber(cell);
  return readNumber(cell.replace(/^(?:[A-Z]{0,3}\p{Sc}|[A-Z]{3}|Rs\.?|KSh)\s*|\s*(?:\p{Sc}|[A-Z]{3,4})$/gu, ''));
}
