// Nearly every cell and shared text is written in one plain way. These read that way in a step, with no events and
// no strings but the cell's own, and stop at anything else, which the general reader then takes.
import { refusePast } from '../limits.js';
import { decimalIn, EXACT_DIGITS } from '../numbers.js';
import type { Format } from './formats.js';
import { type Grid, type Value, workbookCell } from './grid.js';

/** No entity, and no `_x000D_`. */
const TEXT = '<t(?: xml:space="preserve")?>[^<&_]*(?:_(?!x)[^<&_]*){0,20}</t>';
const SHARED_TEXT = new RegExp(`<si>${TEXT}</si>`, 'y');
const CELL = new RegExp(
  '<c r="[A-Z]{1,3}[1-9]\\d{0,6}"(?: s="\\d{1,6}")?' +
    `(?:(?: t="n")?><v>-?\\d{1,20}(?:\\.\\d{1,20})?</v>| t="s"><v>\\d{1,9}</v>| t="inlineStr"><is>${TEXT}</is>)</c>`,
  'y',
);

const [QUOTE, MINUS, ZERO, GREATER, BEFORE_A, LETTER_I, LETTER_S] = [...'"-0>@is'].map((mark) => mark.charCodeAt(0));

/** Where the match that starts at a place ends, or 0. */
function endOf(pattern: RegExp, xml: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(xml) ? pattern.lastIndex : 0;
}

function numberIn(xml: string, start: number, end: number): number {
  const isShort = end - start <= EXACT_DIGITS && xml.charCodeAt(start) !== MINUS;
  return isShort ? decimalIn(xml, start, end) : Number(xml.slice(start, end));
}

/** The text of the `t` element that starts at a place. */
function textIn(xml: string, start: number, end: number): string {
  return xml.slice(start + (xml.charCodeAt(start + 2) === GREATER ? '<t>' : '<t xml:space="preserve">').length, end);
}

/** Returns the place after the texts that it has added. */
export function skimSharedTexts(xml: string, start: number, strings: string[]): number {
  let at = start;
  for (let end = endOf(SHARED_TEXT, xml, at); end > 0; at = end, end = endOf(SHARED_TEXT, xml, at))
    refusePast('cells', strings.push(textIn(xml, at + '<si>'.length, end - '</t></si>'.length)));
  return at;
}

interface Lists {
  readonly formats: readonly (Format | undefined)[];
  readonly strings: readonly string[];
}

/** Returns the place after the cells that it has put, and leaves `last` at the last of them. */
export function skimCells(
  xml: string,
  start: number,
  { formats, strings }: Lists,
  grid: Grid,
  last: { row: number; column: number },
): number {
  let next = start;
  for (let end = endOf(CELL, xml, next); end > 0; next = end, end = endOf(CELL, xml, next)) {
    let at = next + '<c r="'.length;
    let column = 0;
    let row = 0;
    let style = 0;
    for (; xml.charCodeAt(at) > BEFORE_A; at++) column = 26 * column + xml.charCodeAt(at) - BEFORE_A;
    for (; xml.charCodeAt(at) !== QUOTE; at++) row = 10 * row + xml.charCodeAt(at) - ZERO;
    if (xml.charCodeAt(at + 2) === LETTER_S)
      for (at += '" s="'.length; xml.charCodeAt(at) !== QUOTE; at++) style = 10 * style + xml.charCodeAt(at) - ZERO;
    const type = xml.charCodeAt(at + 1) === GREATER ? 0 : xml.charCodeAt(at + '" t="'.length);
    let value: Value | undefined;
    if (type === LETTER_I) value = textIn(xml, at + '" t="inlineStr"><is>'.length, end - '</t></is></c>'.length);
    else {
      const number = numberIn(xml, at + (type === 0 ? '"><v>' : '" t="s"><v>').length, end - '</v></c>'.length);
      value = type === LETTER_S ? strings[number] : number;
    }
    if (value === undefined) break;
    grid.put(row, column - 1, workbookCell(value, formats[style]));
    last.row = row;
    last.column = column - 1;
  }
  return next;
}
