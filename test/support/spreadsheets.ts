// One table of strings, numbers and UTC dates in each workbook format. These share no code with the readers.
import { strToU8, zipSync } from 'fflate';
import { workbook } from './workbook.js';

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const serial = (date) => date.getTime() / 86_400_000 + 25_569;

export function xlsx(rows) {
  const cell = (value) => {
    if (value instanceof Date) return ` s="1"><v>${serial(value)}</v>`;
    return typeof value === 'number' ? value : ` t="inlineStr"><is><t>${escaped(value)}</t></is>`;
  };
  return workbook({ Sheet1: rows.map((cells) => cells.map(cell)) });
}

/** An OpenDocument file around the XML of its tables and styles. */
export function openDocument(tables, styles = '') {
  const TYPE = 'application/vnd.oasis.opendocument.spreadsheet';
  const xmlns = (prefix, name = prefix) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`;
  const spaces = `${['office', 'table', 'text', 'style'].map((name) => xmlns(name)).join(' ')} ${xmlns('number', 'datastyle')}`;
  const parts = {
    mimetype: TYPE,
    'META-INF/manifest.xml': `<manifest:manifest ${xmlns('manifest')}><manifest:file-entry manifest:full-path="/" manifest:media-type="${TYPE}"/><manifest:file-entry manifest:full-path="content.xml" manifest:media-type="text/xml"/></manifest:manifest>`,
    'content.xml': `<office:document-content ${spaces}><office:automatic-styles>${styles}</office:automatic-styles><office:body><office:spreadsheet>${tables}</office:spreadsheet></office:body></office:document-content>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

export function odsCell(value, attributes = '') {
  const start = `<table:table-cell ${attributes} office:value-type=`;
  if (value instanceof Date) return `${start}"date" office:date-value="${value.toISOString().slice(0, 19)}"/>`;
  if (typeof value === 'number') return `${start}"float" office:value="${value}"/>`;
  return `${start}"string"><text:p>${escaped(value)}</text:p></table:table-cell>`;
}

export function ods(rows) {
  const row = (cells) => `<table:table-row>${cells.map((value) => odsCell(value)).join('')}</table:table-row>`;
  return openDocument(`<table:table table:name="Sheet1">${rows.map(row).join('')}</table:table>`);
}

export const shorts = (...values) => Buffer.from(Uint16Array.from(values).buffer);
export const longs = (...values) => Buffer.from(Uint32Array.from(values).buffer);

export function record(type, ...fields) {
  const body = Buffer.concat(fields);
  return Buffer.concat([shorts(type, body.length), body]);
}

/** A compound file of one stream, of up to 7 MB: the header, the stream, the directory, then the sector table. */
export function compoundFile(name, content) {
  const [END, FREE, TABLE] = [-2, -1, -3];
  const sectors = Math.max(8, Math.ceil(content.length / 512));
  const tables = Math.ceil((sectors + 1) / 127);
  const padded = (bytes, length, fill = 0) => Buffer.concat([bytes, Buffer.alloc(length - bytes.length, fill)]);
  const entry = (title, type, child, start, size) =>
    Buffer.concat([
      padded(Buffer.from(title, 'utf16le'), 64),
      shorts(2 * title.length + 2, 256 + type),
      padded(longs(FREE, FREE, child), 48),
      longs(start, size, 0),
    ]);
  const header = Buffer.concat([
    padded(Buffer.from('d0cf11e0a1b11ae1', 'hex'), 24),
    shorts(0x3e, 3, 0xfffe, 9, 6, 0, 0, 0),
    longs(0, tables, sectors, 0, 4096, END, 0, END, 0),
    longs(...Array.from({ length: tables }, (_, i) => sectors + 1 + i)),
  ]);
  const chain = Array.from({ length: sectors - 1 }, (_, i) => i + 1);
  return Buffer.concat([
    padded(header, 512, 255),
    padded(content, 512 * sectors),
    padded(Buffer.concat([entry('Root Entry', 5, 1, END, 0), entry(name, 2, FREE, 0, 512 * sectors)]), 512),
    padded(longs(...chain, END, END, ...Array(tables).fill(TABLE)), 512 * tables, 255),
  ]);
}

/** An Excel 97 file around one sheet's records. Style 1 is a date. */
export function oldWorkbook(sheetRecords, bookRecords = []) {
  const begin = (kind) => record(0x809, shorts(0x600, kind, 0, 0), longs(0, 0));
  const style = (format) => record(0xe0, shorts(0, format), Buffer.alloc(16));
  const book = (sheetAt) =>
    Buffer.concat([
      begin(5),
      style(0),
      style(14),
      record(0x85, longs(sheetAt), shorts(0, 6), Buffer.from('Sheet1')),
      ...bookRecords,
      record(0x0a),
    ]);
  return compoundFile('Workbook', Buffer.concat([book(book(0).length), begin(16), ...sheetRecords, record(0x0a)]));
}

export function xlsCell(value, row, column) {
  if (typeof value === 'string')
    return record(0x204, shorts(row, column, 0, value.length), Buffer.of(1), Buffer.from(value, 'utf16le'));
  const isDate = value instanceof Date;
  const number = Buffer.from(Float64Array.of(isDate ? serial(value) : value).buffer);
  return record(0x203, shorts(row, column, isDate ? 1 : 0), number);
}

export const xls = (rows) =>
  oldWorkbook(rows.flatMap((cells, row) => cells.map((value, column) => xlsCell(value, row, column))));
