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

function endOfDigits(text: string, start: number): number {
  let end = start;
  while (end < text.length && text.charCodeAt(end) >= ZERO && text.charCodeAt(end) <= NINE) end++;
  return end;
}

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

export function isPlainNumber(cell: Cell): boolean {
  if (typeof cell !== 'string') return typeof cell === 'number';
  return cell.length > 0 && cell.length <= 30 && endOfDigits(cell, 0) === cell.length;
}

/** As most prices are written. Too few digits follow the point for it to set off thousands. */
export function isShortDecimal(cell: Cell): boolean {
  if (typeof cell !== 'string') return false;
  const point = endOfDigits(cell, 0);
  const decimals = cell.length - point - 1;
  if (point === 0 || point > 30 || decimals < 1 || decimals > 2) return false;
  return cell.charCodeAt(point) === POINT && endOfDigits(cell, point + 1) === cell.length;
}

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
