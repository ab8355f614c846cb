// The cells of one XLSX sheet.
import { refusePast } from '../limits.js';
import { type Format, numberOrText, serialOf } from './formats.js';
import { damaged, type Grid, type Value, type WorkbookCell, workbookCell } from './grid.js';
import { skimCells } from './xlsx-plain.js';
import { type Attributes, isTrue, type XmlHandler } from './xml.js';

interface Book {
  readonly formats: readonly (Format | undefined)[];
  readonly strings: readonly string[];
  readonly dayZero: number;
  /** The program that wrote it computes nothing, and asks the spreadsheet to do so on opening. */
  readonly zerosArePlaceholders: boolean;
}

const DATE: Format = { shows: 'date' };

/** Characters that XML cannot hold are written as `_x000D_`. */
const unescaped = (text: string): string =>
  text.includes('_x')
    ? text.replace(/_x([\da-fA-F]{4})_/g, (_, code) => String.fromCharCode(Number(`0x${code}`)))
    : text;

/** Joins the runs of a text, without the guides to its pronunciation. */
export class RichText {
  private runs = '';
  private inRun = false;
  private inGuide = false;

  open(name: string): void {
    if (name === 't') this.inRun = !this.inGuide;
    else if (name === 'rPh') this.inGuide = true;
  }

  text(text: string): void {
    if (this.inRun) this.runs += text;
  }

  close(name: string): void {
    if (name === 't') this.inRun = false;
    else if (name === 'rPh') this.inGuide = false;
  }

  take(): string {
    const { runs } = this;
    this.runs = '';
    return unescaped(runs);
  }
}

/** `A1` is in column 0, and `AA1` in 26. */
function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; i < reference.length && reference.charCodeAt(i) > 64; i++)
    column = 26 * column + (reference.charCodeAt(i) & 31);
  if (column === 0) throw damaged('a cell has no proper address');
  return column - 1;
}

function rowOf(reference: string): number {
  let row = 0;
  for (let i = 0; i < reference.length; i++) {
    const digit = reference.charCodeAt(i) - 48;
    if (digit >= 0 && digit <= 9) row = 10 * row + digit;
  }
  return row;
}

export class SheetReader implements XmlHandler {
  private inData = false;
  row = 0;
  column = -1;
  private type: string | undefined;
  private format: Format | undefined;
  private isFormula = false;
  private inValue = false;
  private saved: string | undefined;
  private readonly inline = new RichText();

  constructor(
    private readonly book: Book,
    private readonly grid: Grid,
  ) {}

  skim(xml: string, at: number): number {
    return this.inData ? skimCells(xml, at, this.book, this.grid, this) : at;
  }

  open(name: string, tag: Attributes): void {
    if (name === 'c') this.openCell(tag);
    else if (name === 'v') {
      this.inValue = true;
      this.saved = '';
    } else if (name === 'row') {
      this.row = Number(tag.get('r') ?? this.row + 1);
      refusePast('lines', this.row);
      this.column = -1;
    } else if (name === 'f') this.isFormula = true;
    else if (name === 'sheetData') this.inData = true;
    else if (name === 'mergeCell') this.merge(tag.get('ref') ?? '');
    else this.inline.open(name);
  }

  text(text: string): void {
    if (this.inValue) this.saved += text;
    else this.inline.text(text);
  }

  close(name: string): void {
    if (name === 'v') this.inValue = false;
    else if (name === 'c' && this.inData) this.grid.put(this.row, this.column, this.cell());
    else if (name === 'sheetData') this.inData = false;
    else this.inline.close(name);
  }

  private openCell(tag: Attributes): void {
    const reference = tag.get('r');
    this.column = reference ? columnOf(reference) : this.column + 1;
    if (reference) this.row = rowOf(reference) || this.row;
    this.type = tag.get('t');
    this.format = this.book.formats[Number(tag.get('s') ?? 0)];
    this.isFormula = false;
    this.saved = undefined;
  }

  private cell(): WorkbookCell {
    const value = this.value();
    const format = this.type === 'd' && this.format?.shows !== 'month' ? DATE : this.format;
    if (!this.isFormula) return workbookCell(value, format);
    const isEmptyText = this.type === 'inlineStr' || (this.type === 'str' && this.saved !== undefined);
    const isUnsaved = value === '' ? !isEmptyText : value === 0 && this.book.zerosArePlaceholders;
    return workbookCell(value, format, isUnsaved ? 'unsaved' : 'saved');
  }

  private value(): Value {
    const { saved, type } = this;
    const inline = this.inline.take();
    if (!saved) return inline;
    if (type === undefined || type === 'n') return numberOrText(saved);
    if (type === 'b') return isTrue(saved.trim());
    if (type === 'd') return serialOf(saved, this.book.dayZero) ?? saved;
    if (type !== 's') return inline || unescaped(saved);
    const shared = this.book.strings[Number(saved)];
    if (shared === undefined) throw damaged(`the text of a cell in row ${this.row} is missing`);
    return shared;
  }

  private merge(range: string): void {
    const [from, to] = range.replaceAll('$', '').split(':');
    if (!/^[a-z]+\d/i.test(from) || !/^[a-z]+\d/i.test(to ?? '')) return;
    this.grid.merge({ top: rowOf(from), left: columnOf(from), bottom: rowOf(to), right: columnOf(to) });
  }
}
