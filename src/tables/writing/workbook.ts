// An XLSX file, made a piece at a time. The libraries that run in a browser hold every cell, several times over.
import { Styles } from './styles.js';
import { type SheetLayout, type StyledRow, worksheetXml } from './worksheet.js';
import { type Part, zipPieces } from './zip.js';

export interface SheetToWrite extends SheetLayout {
  /** One that a workbook allows, with nothing in it that XML would need escaped. */
  readonly name: string;
  readonly rows: Iterable<StyledRow>;
}

const MOST_ROWS = 1_048_576;
const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const SPREADSHEET = `xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:r="${RELATIONS}"`;

function* xml(root: string, namespaces: string, content: Iterable<string>): Generator<string> {
  yield `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<${root} ${namespaces}>`;
  yield* content;
  yield `</${root}>`;
}

/** Rows past the most that a sheet holds go on in another, under the same headings. Each must be read before the next. */
function* withinRowLimit(sheet: SheetToWrite): Generator<SheetToWrite> {
  const source = sheet.rows[Symbol.iterator]();
  const top: StyledRow[] = [];
  let next = source.next();
  function* rows(): Generator<StyledRow> {
    yield* top;
    for (let count = top.length; count < MOST_ROWS && !next.done; count++, next = source.next()) {
      if (count < sheet.headingRow) top.push(next.value);
      yield next.value;
    }
  }
  yield { ...sheet, rows: rows() };
  for (let more = 1; !next.done; more++)
    yield { ...sheet, name: `${[...sheet.name].slice(0, 12).join('')} +${more}`, rows: rows() };
}

function listOf(sheets: readonly SheetToWrite[]): string {
  const listed = sheets.map(({ name }, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`);
  const titles = sheets.flatMap(({ name, page, headingRow: row }, at) =>
    page && row > 0
      ? `<definedName name="_xlnm.Print_Titles" localSheetId="${at}">'${name}'!$${row}:$${row}</definedName>`
      : [],
  );
  const names = titles.length > 0 ? `<definedNames>${titles.join('')}</definedNames>` : '';
  return `<bookViews><workbookView/></bookViews><sheets>${listed.join('')}</sheets>${names}`;
}

type Target = readonly [type: string, path: string];

function relationsTo(targets: readonly Target[]): Iterable<string> {
  const each = targets.map(
    ([type, path], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return xml('Relationships', `xmlns="${SCHEMAS}/package/2006/relationships"`, [each.join('')]);
}

function typesOf(targets: readonly Target[]): Iterable<string> {
  const each = targets.map(
    ([type, path]) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  return xml('Types', `xmlns="${SCHEMAS}/package/2006/content-types"`, [
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    `<Default Extension="xml" ContentType="application/xml"/>${each.join('')}`,
  ]);
}

/** The sheets come first, since only then is it known how many there are and which styles they use. */
function* partsOf(given: readonly SheetToWrite[], styles: Styles): Generator<Part> {
  const sheets: SheetToWrite[] = [];
  const targets: Target[] = [];
  for (const whole of given) {
    for (const sheet of withinRowLimit(whole)) {
      const path = `worksheets/sheet${sheets.push(sheet)}.xml`;
      targets.push(['worksheet', path]);
      yield [`xl/${path}`, xml('worksheet', SPREADSHEET, worksheetXml(sheet, sheet.rows, styles))];
    }
  }
  targets.push(['styles', 'styles.xml']);
  yield ['xl/styles.xml', xml('styleSheet', SPREADSHEET, [styles.xml()])];
  yield ['xl/workbook.xml', xml('workbook', SPREADSHEET, [listOf(sheets)])];
  yield ['xl/_rels/workbook.xml.rels', relationsTo(targets)];
  yield ['_rels/.rels', relationsTo([['officeDocument', 'xl/workbook.xml']])];
  yield ['[Content_Types].xml', typesOf([...targets, ['sheet.main', 'workbook.xml']])];
}

export const workbookPieces = (sheets: readonly SheetToWrite[], fontSize: number): Iterable<Uint8Array> =>
  zipPieces(partsOf(sheets, new Styles(fontSize)));
