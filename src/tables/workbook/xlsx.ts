// An XLSX or XLSM workbook's parts: its list of sheets, its styles and the text that its cells share.
import { SERIAL_ZERO } from '../../base/calendar.js';
import { refusePast } from '../limits.js';
import { TableError } from '../sheet.js';
import type { Archive } from './archive.js';
import { type Format, formatOf, SERIAL_ZERO_1904, styleFormats } from './formats.js';
import { damaged, type Grid } from './grid.js';
import { skimSharedTexts } from './xlsx-plain.js';
import { RichText, SheetReader } from './xlsx-sheet.js';
import { isTrue } from './xml.js';

interface Relation {
  /** The last word of its address, which the strict and the usual forms share. */
  readonly type: string;
  readonly part: string;
}

function resolved(folder: string, target: string): string {
  const path: string[] = [];
  for (const step of (target.startsWith('/') ? target : folder + target).split(/[/\\]/)) {
    if (step === '..') path.pop();
    else if (step !== '' && step !== '.') path.push(step);
  }
  return path.join('/');
}

/** By their ids. The part `''` is the whole package. */
function relationsOf(archive: Archive, part: string): Map<string | undefined, Relation> {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const list = `${folder}_rels/${part.slice(folder.length)}.rels`;
  const relations = new Map<string | undefined, Relation>();
  if (!archive.has(list)) return relations;
  archive.scan(list, {
    open(name, tag) {
      if (name !== 'Relationship') return;
      const type = tag.get('Type')?.split('/').at(-1) ?? '';
      relations.set(tag.get('Id'), { type, part: resolved(folder, tag.get('Target') ?? '') });
      refusePast('styles', relations.size);
    },
  });
  return relations;
}

const partOfType = (relations: Map<unknown, Relation>, wanted: string): string | undefined =>
  [...relations.values()].find(({ type }) => type === wanted)?.part;

function readStyles(archive: Archive, part: string): (Format | undefined)[] {
  const defined = new Map<number, Format | undefined>();
  const numbers: number[] = [];
  let list = '';
  archive.scan(part, {
    open(name, tag) {
      if (name === 'numFmts' || name === 'cellXfs') list = name;
      else if (name === 'xf' && list === 'cellXfs') numbers.push(Number(tag.get('numFmtId')));
      else if (name === 'numFmt' && list === 'numFmts')
        defined.set(Number(tag.get('numFmtId')), formatOf(tag.get('formatCode') ?? ''));
      refusePast('styles', numbers.length + defined.size);
    },
    close(name) {
      if (name === list) list = '';
    },
  });
  return styleFormats(numbers, defined);
}

function readStrings(archive: Archive, part: string): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  archive.scan(part, {
    skim: (xml, at) => skimSharedTexts(xml, at, strings),
    open: (name) => rich.open(name),
    text: (text) => rich.text(text),
    close(name) {
      if (name === 'si') refusePast('cells', strings.push(rich.take()));
      else rich.close(name);
    },
  });
  return strings;
}

export function readXlsx(archive: Archive, grid: Grid): void {
  const main = partOfType(relationsOf(archive, ''), 'officeDocument') ?? 'xl/workbook.xml';
  if (archive.has('xl/workbook.bin')) throw new TableError('it is a binary .xlsb workbook; save it as .xlsx');
  if (!archive.has(main) || /^(word|ppt)\//.test(main))
    throw new TableError('it is a zip file or a document, not a workbook; save the table as .xlsx or .csv');
  const sheets: { name: string; hidden: boolean; id?: string }[] = [];
  let [dayZero, zerosArePlaceholders] = [SERIAL_ZERO, false];
  archive.scan(main, {
    open(name, tag) {
      if (name === 'workbookPr' && isTrue(tag.get('date1904'))) dayZero = SERIAL_ZERO_1904;
      if (name === 'calcPr') zerosArePlaceholders = isTrue(tag.get('fullCalcOnLoad'));
      if (name !== 'sheet') return;
      sheets.push({ name: tag.get('name') ?? '', hidden: /hidden/i.test(tag.get('state') ?? ''), id: tag.get('id') });
      refusePast('sheets', sheets.length);
    },
  });
  const relations = relationsOf(archive, main);
  const [styles, strings] = ['styles', 'sharedStrings'].map((type) => partOfType(relations, type) ?? `xl/${type}.xml`);
  const book = {
    formats: archive.has(styles) ? readStyles(archive, styles) : [],
    strings: archive.has(strings) ? readStrings(archive, strings) : [],
    dayZero,
    zerosArePlaceholders,
  };
  for (const { name, hidden, id } of sheets) {
    const relation = relations.get(id);
    // A module of macros is listed as a sheet with no part.
    if (!relation && id) throw damaged('a sheet is missing');
    if (relation?.type !== 'worksheet') continue;
    archive.scan(relation.part, new SheetReader(book, grid));
    grid.endSheet(name, hidden, dayZero);
  }
}
