// The public `daywise/stock`, and nothing else.
import { isTextOrBytes, type TextOrBytes, toBytes } from '../base/bytes.js';
import { StockError } from './error.js';
import type { ReadOptions } from './reading/options.js';
import { interpret, openSheets } from './reading/table.js';
import type { StockRow } from './types.js';

export { planStock } from './plan.js';
export type { LeftOutItem, PlannedItem, StockPlan, StockRequest } from './types.js';
export type { ReadOptions, StockRow };
export { StockError };

/** Reads CSV, TSV, XLSX or JSON into rows for `planStock`. Throws `StockError` rather than guess. */
export async function readTable(
  input: TextOrBytes,
  options: ReadOptions = {},
): Promise<{ rows: StockRow[]; notes: string[]; warnings: string[] }> {
  if (!isTextOrBytes(input)) throw new StockError('expected a string or bytes');
  const choices = { kind: ['stock', 'offer', 'use'], dates: ['dmy', 'mdy'], decimal: ['point', 'comma'] };
  for (const [option, allowed] of Object.entries(choices)) {
    const given = options[option as keyof typeof choices];
    if (given !== undefined && !allowed.includes(given))
      throw new StockError(`${option}: expected ${allowed.join(' or ')}`, option);
  }
  const sheets = await openSheets(toBytes(input), options.file ?? options.kind ?? 'stock');
  const { rows, notes, warnings } = interpret(sheets, options);
  return { rows, notes: notes.map(({ text }) => text), warnings: warnings.map(({ text }) => text) };
}
