// From opened files to a plan, for the command and the page.
import { fromIso } from '../base/calendar.js';
import { folded, type Sheet } from '../tables/sheet.js';
import type { ReadOptions } from './import/options.js';
import { interpret, type Table } from './import/table.js';
import { typedRate } from './import/terms.js';
import type { FileKind } from './model/kinds.js';
import type { SourceRow } from './model/lot.js';
import type { Outcome } from './model/outcome.js';
import type { StockTerms } from './model/request.js';
import { type Job, planRows } from './plan.js';
import type { Voice } from './report/messages.js';

export interface OpenFile {
  readonly sheets: readonly Sheet[];
  readonly options: ReadOptions & { readonly kind: FileKind };
}

export interface FileJob extends StockTerms, Pick<Job, 'rate' | 'typedRates'> {
  /** One stock, and any number of each other kind. */
  readonly files: readonly OpenFile[];
}

/** An offered item whose lots `where` has all left out is not a misspelling: it holds nothing here. */
function offeredButElsewhere(stock: Table, offer: readonly SourceRow[]): SourceRow[] {
  if (stock.elsewhere.length === 0) return [];
  const known = new Set(stock.elsewhere.flatMap(({ item, name }) => [item, name].filter(Boolean).map(folded)));
  return offer
    .filter(({ item, name }) => known.has(folded(item || name)))
    .map(({ item, name, file, row }) => ({ item, name, file, row }));
}

const rowsIn = (tables: readonly Table[]): SourceRow[] => tables.flatMap(({ rows }) => rows);

export function planFiles({ files, rate, typedRates, ...terms }: FileJob, voice: Voice): Outcome {
  const today = fromIso(terms.today);
  const ofKind = (kind: FileKind): OpenFile[] => files.filter(({ options }) => options.kind === kind);
  const tablesOf = (kind: FileKind): Table[] =>
    ofKind(kind).map(({ sheets, options }) => interpret(sheets, options, 'needed', today));
  const [{ sheets, options }] = ofKind('stock');
  const stock = interpret(
    sheets,
    options,
    rate !== undefined ? 'unwanted' : ofKind('use').length > 0 ? 'spare' : 'needed',
    today,
  );
  const [rates, offers] = [rate === undefined ? tablesOf('use') : [], tablesOf('offer')];
  const plain = (text: string): string => typedRate(text, options.decimal);
  const tables = [stock, ...rates, ...offers];
  const job: Job = {
    terms,
    rows: {
      stock: stock.rows,
      use: [...rowsIn(rates), ...offeredButElsewhere(stock, rowsIn(offers))],
      offer: offers.length > 0 ? rowsIn(offers) : undefined,
    },
    rate: rate && plain(rate),
    typedRates: new Map([...(typedRates ?? [])].map(([item, text]) => [item, plain(text)])),
    notes: tables.flatMap(({ notes }) => notes),
    warnings: tables.flatMap(({ warnings }) => warnings),
  };
  return planRows(job, voice);
}
