// The sheets of an OpenDocument spreadsheet.
import { SERIAL_ZERO } from '../../base/calendar.js';
import { limits, refusePast } from '../limits.js';
import type { Archive } from './archive.js';
import { DAY_SECONDS, type Format, numberOrText, serialOf } from './formats.js';
import { damaged, type Grid, locked, type Value, type WorkbookCell, workbookCell } from './grid.js';
import { OdsStyles } from './ods-styles.js';
import { type Attributes, isTrue, type XmlHandler } from './xml.js';

const MANIFEST = 'META-INF/manifest.xml';
const FORMAT_OF_TYPE = new Map<string | undefined, Format>([
  ['date', { shows: 'date' }],
  ['time', { shows: 'time' }],
  ['percentage', { shows: 'percent' }],
]);
/** These hold text or tables that are no part of a sheet's cells. */
const ASIDES = new Set(['annotation', 'note', 'ruby-text', 'frame', 'shapes', 'dde-links', 'tracked-changes']);
const isCell = (name: string): boolean => name === 'table-cell' || name === 'covered-table-cell';
const isParagraph = (name: string): boolean => name === 'p' || name === 'h';

function countIn(tag: Attributes, name: string): number {
  const count = Number(tag.get(name) ?? 1);
  if (!(count >= 0) || Math.floor(count) !== count) throw damaged('a count is no whole number');
  return Math.max(count, 1);
}

function daysIn(duration: string): number | undefined {
  const parts = /^(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?$/.exec(duration.slice(0, 60));
  if (!parts) return undefined;
  const [days, hours, minutes, seconds] = parts.slice(2).map((part) => Number(part ?? 0));
  return (parts[1] ? -1 : 1) * (days + (3600 * hours + 60 * minutes + seconds) / DAY_SECONDS);
}

interface OpenCell {
  /** Nothing where the paragraphs are the value. */
  readonly value: Value | undefined;
  readonly format: Format | undefined;
  readonly isFormula: boolean;
  readonly repeats: number;
  shown?: string;
}

class ContentReader implements XmlHandler {
  private dayZero = SERIAL_ZERO;
  private sheet: { name: string; hidden: boolean } | undefined;
  private columnStyles: (string | undefined)[] = [];
  private rowStyle: string | undefined;
  private row = 1;
  private rowRepeats = 1;
  private column = 0;
  private cell: OpenCell | undefined;
  private inParagraph = false;
  /** How deep inside something that is passed over. */
  private skipping = 0;
  private spaces = 0;

  constructor(
    private readonly styles: OdsStyles,
    private readonly grid: Grid,
  ) {}

  open(name: string, tag: Attributes): void {
    // Beside its paragraphs, a cell holds only the comments and drawings that are anchored to it.
    const isAnchored = this.cell && !this.inParagraph && !isParagraph(name);
    if (this.skipping > 0 || isAnchored || ASIDES.has(name)) this.skipping++;
    else if (this.cell) this.openInCell(this.cell, name, tag);
    else if (name === 'table') {
      this.sheet = { name: tag.get('name') ?? '', hidden: this.styles.hiddenTables.has(tag.get('style-name')) };
      [this.row, this.columnStyles] = [1, []];
    } else if (name === 'null-date') this.dayZero = serialOf(tag.get('date-value') ?? '', 0) ?? SERIAL_ZERO;
    else if (!this.sheet) this.styles.open(name, tag);
    else if (isCell(name)) this.openCell(tag);
    else if (name === 'table-row') {
      this.rowRepeats = countIn(tag, 'number-rows-repeated');
      this.rowStyle = tag.get('default-cell-style-name');
      this.column = 0;
    } else if (name === 'table-column') {
      const count = Math.min(countIn(tag, 'number-columns-repeated'), limits.columns.most - this.columnStyles.length);
      this.columnStyles.push(...Array(count).fill(tag.get('default-cell-style-name')));
    }
  }

  text(text: string): void {
    if (this.skipping > 0) return;
    if (this.cell && this.inParagraph) this.cell.shown += text;
    else if (!this.sheet) this.styles.text(text);
  }

  close(name: string): void {
    if (this.skipping > 0) this.skipping--;
    else if (isParagraph(name)) this.inParagraph = false;
    else if (this.cell && isCell(name)) this.closeCell(this.cell);
    else if (name === 'table-row') this.row += this.rowRepeats;
    else if (name === 'table' && this.sheet) {
      this.grid.endSheet(this.sheet.name, this.sheet.hidden, this.dayZero);
      this.sheet = undefined;
    }
  }

  private openInCell(cell: OpenCell, name: string, tag: Attributes): void {
    if (isParagraph(name)) {
      cell.shown = cell.shown === undefined ? '' : `${cell.shown}\n`;
      this.inParagraph = true;
    } else if (name === 's') {
      const count = countIn(tag, 'c');
      this.spaces += count;
      refusePast('characters', this.spaces);
      cell.shown += ' '.repeat(count);
    } else if (name === 'tab') cell.shown += '\t';
    else if (name === 'line-break') cell.shown += '\n';
  }

  private openCell(tag: Attributes): void {
    const { row, column } = this;
    const type = tag.get('value-type');
    const styled = this.styles.formatFor(tag.get('style-name') ?? this.rowStyle ?? this.columnStyles[column]);
    this.cell = {
      value: this.valueOf(type, tag),
      format: type === 'date' && styled?.shows === 'month' ? styled : (FORMAT_OF_TYPE.get(type) ?? styled),
      isFormula: tag.get('formula') !== undefined,
      repeats: countIn(tag, 'number-columns-repeated'),
      shown: undefined,
    };
    const [height, width] = [countIn(tag, 'number-rows-spanned'), countIn(tag, 'number-columns-spanned')];
    if (height > 1 || width > 1)
      this.grid.merge({ top: row, left: column, bottom: row + height - 1, right: column + width - 1 });
  }

  private valueOf(type: string | undefined, tag: Attributes): Value | undefined {
    if (type === undefined) return undefined;
    if (type === 'string') return tag.get('string-value') || undefined;
    const written = tag.get('value') ?? tag.get(`${type}-value`);
    if (!written) return undefined;
    if (type === 'boolean') return isTrue(written);
    if (type === 'date') return serialOf(written, this.dayZero) ?? numberOrText(written);
    return (type === 'time' ? daysIn(written) : undefined) ?? numberOrText(written);
  }

  private closeCell({ value, format, isFormula, repeats, shown }: OpenCell): void {
    // Some programs save an error as 0, and only its text tells.
    const isError = isFormula && /^(#[A-Z]|Err:)/.test(shown ?? '');
    const held = isError ? shown : (value ?? shown);
    const cell = workbookCell(held ?? '', format, isFormula ? (held === undefined ? 'unsaved' : 'saved') : undefined);
    if (cell !== '') this.repeat(cell, repeats);
    this.column += repeats;
    this.cell = undefined;
  }

  private repeat(cell: WorkbookCell, across: number): void {
    const { row, column, rowRepeats } = this;
    refusePast('columns', column + across);
    refusePast('rows', rowRepeats - 1);
    refusePast('cells', rowRepeats * (column + across));
    for (let down = 0; down < rowRepeats; down++) {
      for (let along = 0; along < across; along++) this.grid.put(row + down, column + along, cell);
    }
  }
}

export function readOds(archive: Archive, grid: Grid): void {
  if (archive.has(MANIFEST))
    archive.scan(MANIFEST, {
      open(name) {
        if (name === 'encryption-data') throw locked();
      },
    });
  const styles = new OdsStyles();
  if (archive.has('styles.xml')) archive.scan('styles.xml', styles);
  archive.scan('content.xml', new ContentReader(styles, grid));
}
