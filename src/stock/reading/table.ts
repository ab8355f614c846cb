import { printable, quote } from '../../base/quote.js';
import { listed } from '../../base/words.js';
import { readSheets } from '../../tables/read.js';
import { type Sheet, sheetsNamed, TableError } from '../../tables/sheet.js';
import { StockError } from '../error.js';
import type { StockRow } from '../types.js';
import { type Columns, columnsOf, type RateColumn } from './columns.js';
import { fileWarnings } from './doubts.js';
import { type Entry, entriesOf } from './entries.js';
import { isHeading } from './headings.js';
import { findHeading, type Layout, layoutsOf, namedColumn } from './layout.js';
import type { ReadOptions, Remark } from './options.js';
import { ROLES, type Role } from './roles.js';
import { rowsOf } from './rows.js';
import { keptByWhere } from './where.js';

export interface Table {
  readonly rows: StockRow[];
  /** How the file was read. */
  readonly notes: Remark[];
  readonly warnings: Remark[];
  /** The items of the rows that `where` left out. */
  readonly elsewhere: readonly Pick<Entry, 'item' | 'name'>[];
}

const named = (file: string, text: string): string => `${printable(file)}: ${text}`;

export async function openSheets(bytes: Uint8Array, file: string): Promise<Sheet[]> {
  try {
    return await readSheets(bytes, file, isHeading);
  } catch (error) {
    throw error instanceof TableError ? new StockError(named(file, `${error.message}.`)) : error;
  }
}

function refuseUnfit(
  sheets: readonly Sheet[],
  { headings, missing, body }: Layout,
  { sheet, columns = {}, where = {} }: ReadOptions,
): void {
  if (sheet !== undefined && sheetsNamed(sheets, sheet).length === 0) {
    const names = sheets.flatMap(({ name }) => (name === undefined ? [] : [quote(name)]));
    throw new StockError(
      `there is no sheet ${quote(sheet)}. It has ${listed(names, 30) || 'no sheets'}.`,
      'sheet',
      'Correct --sheet.',
    );
  }
  if (headings.length === 0) throw new StockError('it has no rows.');
  const found = `The headings found are ${listed(headings.map(quote), 60)}.`;
  for (const [role, heading] of Object.entries(columns) as [Role, string | undefined][]) {
    if (!ROLES.includes(role)) throw new StockError(`there is no role ${quote(role)}.`, 'columns');
    if (!heading || namedColumn(headings, role, heading) >= 0) continue;
    throw new StockError(`no column is headed ${quote(heading)}. ${found}`, 'columns', 'Correct --column.');
  }
  const stray = Object.keys(where).find((heading) => findHeading(headings, heading) < 0);
  if (stray !== undefined)
    throw new StockError(`no column is headed ${quote(stray)}. ${found}`, 'where', 'Correct --where.');
  if (missing.length > 0) {
    const flags = missing.map((role) => `--column ${role}=HEADER`).join(' and ');
    const hint = `Say which it is with ${flags}${sheets.length > 1 ? ', or pick another --sheet' : ''}.`;
    throw new StockError(
      `found no ${missing.join(' column and no ')} column${body.length === 0 ? ', and only one row' : ''}. ${found}`,
      'columns',
      hint,
    );
  }
}

function describe({ sheet, header, headings, candidates }: Layout, columns: Columns): string {
  const unused = new Set(headings.keys());
  const roles = ROLES.flatMap((role) => {
    const read =
      role === 'item' || role === 'name' || role === 'lot'
        ? candidates[role].slice(0, 1).map((index) => ({ index, form: undefined }))
        : [columns[role] ?? []].flat();
    const taken = read.map(({ index, form }) => quote(headings[index]) + (form ? ` (${form})` : '')).join(', else ');
    for (const { index } of read) unused.delete(index);
    return read.length === 0 ? [] : [`${role} from ${taken}`];
  });
  const rest = listed(
    [...unused].filter((index) => header.cells[index] !== '').map((index) => quote(headings[index])),
    20,
  );
  const place = [
    sheet.name === undefined ? '' : `, sheet ${quote(sheet.name)}`,
    header.number > 1 ? `, headings in row ${header.number}` : '',
  ];
  return `read as ${printable(sheet.format)}${place.join('')}: ${roles.join('; ')}.${rest && ` Not used: ${rest}.`}`;
}

/** The typed rows of a file's sheets. Throws `StockError` where they cannot be read without guessing. */
export function interpret(sheets: readonly Sheet[], given: ReadOptions, rates: RateColumn = 'needed'): Table {
  const { kind = 'stock', file = kind } = given;
  const options = { ...given, kind, file };
  try {
    const layouts = layoutsOf(sheets, options);
    const [layout] = layouts;
    refuseUnfit(sheets, layout, options);
    const notes: Remark[] = [];
    const all = entriesOf(layout, options, notes);
    const entries = keptByWhere(all, layout, options, notes);
    const columns = columnsOf(layout, entries, options, rates);
    const { rows, unpriced } = rowsOf(entries, layout, columns, options);
    const warnings = fileWarnings(layouts, entries, columns, options);
    if (unpriced.length > 0)
      warnings.push({ text: `the price cannot be read in row ${listed(unpriced)}, so it counts as unknown.` });
    if (rates === 'unwanted' && layout.candidates.use.length > 0) {
      notes.push({
        text: `the rate that you gave is used in place of ${quote(layout.headings[layout.candidates.use[0]])}.`,
      });
    }
    const withName = (remark: Remark): Remark => ({ ...remark, text: named(file, remark.text) });
    const kept = new Set(entries === all ? [] : entries);
    return {
      rows,
      notes: [{ text: describe(layout, columns) }, ...notes].map(withName),
      warnings: warnings.map(withName),
      elsewhere: entries === all ? [] : all.filter((entry) => !kept.has(entry)),
    };
  } catch (error) {
    throw error instanceof StockError
      ? new StockError(named(file, error.message), error.option, error.hint, kind)
      : error;
  }
}
