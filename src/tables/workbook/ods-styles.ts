// An OpenDocument file's styles, as far as they say how a number is shown and whether a sheet is hidden.
import { refusePast } from '../limits.js';
import { type Format, formatOf } from './formats.js';
import type { Attributes, XmlHandler } from './xml.js';

/** The elements of a number's style, as Excel would write them. */
const CODES = new Map([
  ['day', 'd'],
  ['month', 'm'],
  ['year', 'y'],
  ['hours', 'h'],
  ['seconds', 's'],
]);
const MOST_DIGITS = 30;
const MOST_ANCESTORS = 20;

export class OdsStyles implements XmlHandler {
  readonly hiddenTables = new Set<string | undefined>();
  private readonly cellStyles = new Map<string | undefined, { data?: string; parent?: string }>();
  private readonly codes = new Map<string | undefined, string>();
  /** A format of several sections, such as `mmm-yy;@`, is a style that points to another for positive numbers. */
  private readonly positives = new Map<string | undefined, string | undefined>();
  private readonly formats = new Map<string | undefined, Format | undefined>();
  private name: string | undefined;
  private count = 0;
  /** While text that stands between a number's digits is read, how many digits follow it. */
  private digitsAfter: number | undefined;

  open(element: string, tag: Attributes): void {
    if (element === 'style' || element.endsWith('-style')) {
      refusePast('styles', ++this.count);
      this.name = tag.get('name');
      if (element !== 'style') this.codes.set(this.name, '');
      else if (tag.get('family') === 'table-cell')
        this.cellStyles.set(this.name, { data: tag.get('data-style-name'), parent: tag.get('parent-style-name') });
    } else if (element === 'table-properties' && tag.get('display') === 'false') this.hiddenTables.add(this.name);
    else if (element === 'map') this.notePositive(tag);
    else if (element === 'embedded-text') this.digitsAfter = Number(tag.get('position'));
    else if (element === 'number') {
      const isWhole = !Number(tag.get('decimal-places')) && tag.get('grouping') !== 'true';
      const digits = Math.min(Number(tag.get('min-integer-digits')), MOST_DIGITS);
      this.insert(isWhole && digits > 1 ? '0'.repeat(digits) : '#');
    } else if (element === 'currency-symbol') this.insert('#');
    else if (CODES.has(element)) this.insert(CODES.get(element) as string);
  }

  text(text: string): void {
    if (this.digitsAfter !== undefined) this.insert(text === '-' ? text : '#', this.digitsAfter);
    this.digitsAfter = undefined;
  }

  formatFor(cellStyle: string | undefined): Format | undefined {
    if (cellStyle === undefined || !this.cellStyles.has(cellStyle)) return undefined;
    if (!this.formats.has(cellStyle)) {
      let style = this.cellStyles.get(cellStyle);
      for (let i = 0; style && !style.data && i < MOST_ANCESTORS; i++) style = this.cellStyles.get(style.parent);
      this.formats.set(cellStyle, formatOf(this.codes.get(this.positives.get(style?.data) ?? style?.data) ?? ''));
    }
    return this.formats.get(cellStyle);
  }

  private notePositive(map: Attributes): void {
    if (this.codes.has(this.name) && !this.positives.has(this.name))
      this.positives.set(this.name, map.get('apply-style-name'));
  }

  private insert(piece: string, digitsAfter = 0): void {
    const code = this.codes.get(this.name);
    if (code === undefined || code.length > 2 * MOST_DIGITS) return;
    let at = code.length;
    for (let left = digitsAfter; left > 0 && at > 0; ) if (code[--at] === '0') left--;
    this.codes.set(this.name, code.slice(0, at) + piece + code.slice(at));
  }
}
