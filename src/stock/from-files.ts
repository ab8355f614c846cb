// From opened files to a plan, for the command and the page.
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
  readonly options: ReadOptions;
}

export interface FileJob extends StockTerms, Pick<Job, 'rate' | 'typedRates'> {
  readonly files: { readonly stock: OpenFile } & Readonly<Partial<Record<FileKind, OpenFile>>>;
}

/** An offered item whose lots `where` has all left out is not a misspelling: it holds nothing here. */
function offeredButElsewhere(stock: Table, offer: Table | undefined): SourceRow[] {
  if (stock.elsewhere.length === 0 || !offer) return [];
  const known = new Set(stock.elsewhere.flatMap(({ item, name }) => [item, name].filter(Boolean).map(folded)));
  return offer.rows
    .filter(({ item, name }) => known.has(folded(item || name)))
    .map(({ item, name, file, row }) => ({ item, name, file, row }));
}

export function planFiles({ files, rate, typedRates, ...terms }: FileJob, voice: Voice): Outcome {
  const stock = interpret(
    files.stock.sheets,
    files.stock.options,
    rate !== undefined ? 'unwanted' : files.use ? 'spare' : 'needed',
  );
  const [rates, offer] = [rate === undefined ? files.use : undefined, files.offer].map(
    (file) => file && interpret(file.sheets, file.options),
  );
  const plain = (text: string): string => typedRate(text, files.stock.options.decimal);
  const tables = [stock, rates ?? [], offer ?? []].flat();
  const job: Job = {
    terms,
    rows: {
      stock: stock.rows,
      use: [...(rates?.rows ?? []), ...offeredButElsewhere(stock, offer)],
      offer: offer?.rows,
    },
    rate: rate && plain(rate),
    typedRates: new Map([...(typedRates ?? [])].map(([item, text]) => [item, plain(text)])),
    notes: tables.flatMap(({ notes }) => notes),
    warnings: tables.flatMap(({ warnings }) => warnings),
  };
  return planRows(job, voice);
}
