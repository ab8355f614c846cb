// The sheets of a workbook from Excel 5 to 2003.
import { SERIAL_ZERO } from '../../base/calendar.js';
import { refusePast } from '../limits.js';
import { TableError } from '../sheet.js';
import { streamsOf } from './compound-file.js';
import { type Format, formatOf, SERIAL_ZERO_1904, styleFormats } from './formats.js';
import { type DetailedCell, damaged, type Grid, locked, type Value, workbookCell } from './grid.js';
import { Records } from './xls-records.js';

/** By their names in [MS-XLS]. */
const RECORD = {
  formula: 0x06,
  eof: 0x0a,
  date1904: 0x22,
  filePass: 0x2f,
  codePage: 0x42,
  uncalced: 0x5e,
  boundSheet: 0x85,
  mulRk: 0xbd,
  rString: 0xd6,
  xf: 0xe0,
  mergeCells: 0xe5,
  sst: 0xfc,
  labelSst: 0xfd,
  number: 0x203,
  label: 0x204,
  boolErr: 0x205,
  string: 0x207,
  rk: 0x27e,
  format: 0x41e,
  bof: 0x809,
} as const;
const EXCEL_97 = 0x600;
const WORKSHEET = 0;
const ERRORS: Readonly<Record<number, string>> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
};
const errorText = (code: number): string => ERRORS[code] ?? '#N/A';

interface Book {
  readonly sheets: readonly { readonly name: string; readonly hidden: boolean; readonly start: number }[];
  readonly strings: readonly string[];
  readonly formats: readonly (Format | undefined)[];
  readonly dayZero: number;
}

function readBook(records: Records): Book {
  if (records.next() !== RECORD.bof) throw new TableError('it is from Excel 4 or earlier; save it as .xlsx');
  const isUnicode = records.short() === EXCEL_97;
  if (!isUnicode) records.useCodePage(1252);
  const sheets: Book['sheets'][number][] = [];
  const strings: string[] = [];
  const numbers: number[] = [];
  const defined = new Map<number, Format | undefined>();
  let dayZero = SERIAL_ZERO;
  for (let type = records.next(); type !== RECORD.eof; type = records.next()) {
    if (type === RECORD.filePass) throw locked();
    if (type === RECORD.date1904 && records.short() === 1) dayZero = SERIAL_ZERO_1904;
    else if (type === RECORD.codePage && !isUnicode) records.useCodePage(records.short());
    else if (type === RECORD.xf) refusePast('styles', numbers.push(records.long() >>> 16));
    else if (type === RECORD.format)
      defined.set(records.short(), formatOf(records.text(isUnicode ? records.short() : records.byte())));
    else if (type === RECORD.boundSheet) {
      const [start, state, kind] = [records.long(), records.byte(), records.byte()];
      const sheet = { name: records.text(records.byte()), hidden: (state & 3) > 0, start };
      if (kind === WORKSHEET) refusePast('sheets', sheets.push(sheet));
    } else if (type === RECORD.sst) {
      // The counts that it starts with are often wrong.
      records.octet();
      while (records.left !== 1 && records.hasMore()) refusePast('cells', strings.push(records.text(records.short())));
    }
  }
  return { sheets, strings, formats: styleFormats(numbers, defined), dayZero };
}

const doubleBits = new DataView(new ArrayBuffer(8));

/** Thirty bits of a whole number or of a double, and a bit to say that it is in hundredths. */
function packedNumber(bits: number): number {
  doubleBits.setUint32(0, bits & ~3);
  return (bits & 2 ? bits >> 2 : doubleBits.getFloat64(0)) / (bits & 1 ? 100 : 1);
}

/** Nothing for text, which follows in a record of its own. */
function savedResult(field: DataView): Value | undefined {
  if (field.getUint16(6) !== 0xffff) return field.getFloat64(0, true);
  return [undefined, field.getUint8(2) === 1, errorText(field.getUint8(2)), ''][field.getUint8(0)];
}

function readSheet(records: Records, { strings, formats }: Book, grid: Grid): void {
  let [row, column] = [0, 0];
  let format: Format | undefined;
  let zerosArePlaceholders = false;
  const locate = (): void => {
    row = records.short() + 1;
    column = records.short();
    format = formats[records.short()];
  };
  const put = (value: Value, result?: DetailedCell['result']): void => {
    const isSound = typeof value !== 'number' || Number.isFinite(value);
    grid.put(row, column, workbookCell(isSound ? value : '#NUM!', format, result));
  };
  // A chart on the sheet is a run of records within it, and has cells of its own.
  for (let depth = 1; depth > 0; ) {
    const type = records.next();
    if (type === RECORD.bof) depth++;
    if (type === RECORD.eof) depth--;
    if (depth !== 1) continue;
    switch (type) {
      case RECORD.number:
        locate();
        put(records.double());
        break;
      case RECORD.rk:
      case RECORD.mulRk:
        locate();
        put(packedNumber(records.long()));
        while (type === RECORD.mulRk && records.left >= 6) {
          column++;
          format = formats[records.short()];
          put(packedNumber(records.long()));
        }
        break;
      case RECORD.labelSst: {
        locate();
        const text = strings[records.long()];
        if (text === undefined) throw damaged(`the text of a cell in row ${row} is missing`);
        put(text);
        break;
      }
      case RECORD.label:
      case RECORD.rString:
        locate();
        put(records.text(records.short()));
        break;
      case RECORD.boolErr: {
        locate();
        const code = records.byte();
        put(records.byte() ? errorText(code) : code === 1);
        break;
      }
      case RECORD.formula: {
        locate();
        const value = savedResult(records.octet());
        put(value ?? '', value === undefined || (value === 0 && zerosArePlaceholders) ? 'unsaved' : 'saved');
        break;
      }
      case RECORD.string:
        grid.put(row, column, { value: records.text(records.short()), result: 'saved' });
        break;
      case RECORD.uncalced:
        zerosArePlaceholders = true;
        break;
      case RECORD.mergeCells:
        for (let count = records.short(); count > 0; count--) {
          const [top, bottom, left, right] = [records.short(), records.short(), records.short(), records.short()];
          grid.merge({ top: top + 1, bottom: bottom + 1, left, right });
        }
    }
  }
}

function workbookStream(bytes: Uint8Array): Uint8Array {
  // Some programs write the records with no container around them.
  if (bytes[0] === (RECORD.bof & 0xff)) return bytes;
  const streams = streamsOf(bytes);
  if (streams.has('encryptedpackage')) throw locked();
  const stream = streams.get('workbook') ?? streams.get('book');
  if (!stream) throw new TableError('it is an Office document, but not a workbook; save the table as .xlsx or .csv');
  return stream();
}

export function readXls(bytes: Uint8Array, grid: Grid): void {
  const stream = workbookStream(bytes);
  const records = new Records(stream);
  const book = readBook(records);
  let read = 0;
  for (const { name, hidden, start } of book.sheets) {
    if (records.next(start) !== RECORD.bof) throw damaged('a sheet is missing');
    readSheet(records, book, grid);
    read += records.start - start;
    if (read > stream.length) throw damaged('its sheets overlap');
    grid.endSheet(name, hidden, book.dayZero);
  }
}
