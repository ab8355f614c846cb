// From opened files to a plan, for the command and the page.
import { fromIso } from '../base/calendar.js';
import { folded, type Sheet } from '../tables/sheet.js';
import type { RateNeed } from './import/columns.js';
import { isHeading } from './import/headings.js';
import type { Rows } from './import/items.js';
import type { ReadOptions } from './import/options.js';
import { interpret, type Table } from './import/table.js';
import { typedMoney, typedRate } from './import/terms.js';
import { mentions } from './import/vocabulary.js';
import type { Issue } from './model/issue.js';
import { type FileKind, KINDS } from './model/kinds.js';
import type { SourceRow } from './model/lot.js';
import type { Outcome } from './model/outcome.js';
import { keyOf } from './model/plan.js';
import type { StockTerms } from './model/request.js';
import { type Job, planRows } from './plan.js';
import type { Voice } from './report/messages.js';

export interface OpenFile {
  readonly sheets: readonly Sheet[];
  readonly options: ReadOptions & { readonly kind: FileKind };
}

export interface FileJob extends Omit<StockTerms, 'stores'>, Pick<Job, 'rate' | 'typedRates' | 'onProgress'> {
  /** One stock, and any number of each other kind. */
  readonly files: readonly OpenFile[];
  /** The heading of the column that names each row's store. */
  readonly stores?: string;
  /** What another file calls `from` is the stock's `to`. */
  readonly matches?: readonly { readonly from: string; readonly to: string }[];
  /** Makes an order even with no price list. */
  readonly wantsOrder?: boolean;
  /** Called before each file's rows are read. */
  onFile?(file: string): void;
}

/** An offered item whose lots `where` has all left out is not a misspelling: it holds nothing here. */
function offeredButElsewhere(stock: Table, offer: readonly SourceRow[], hub: string | undefined): SourceRow[] {
  const known = new Set(stock.elsewhere.flatMap(({ item, name }) => [item, name].filter(Boolean).map(folded)));
  return offer
    .filter(({ item, name }) => known.has(folded(item || name)))
    .map(({ item, name, store, file, row }) => ({ item, name, store: hub ?? store, file, row }));
}

/** Under a hub, a new item is wanted only by the stores for which a rate was typed, and they have no row for it. */
function offeredToStores(
  { rows }: Table,
  offer: readonly SourceRow[],
  typedRates: NonNullable<FileJob['typedRates']>,
): SourceRow[] {
  const stores = [...new Set(rows.map(({ store }) => store))];
  return offer.flatMap(({ item, name, file, row }) =>
    stores
      .filter((store) => typedRates.has(keyOf({ item: item || name, store })))
      .map((store) => ({ item, name, store, file, row })),
  );
}

function matched(rows: SourceRow[], matches: NonNullable<FileJob['matches']>): SourceRow[] {
  if (matches.length === 0) return rows;
  const targets = new Map(matches.map(({ from, to }) => [folded(from), to]));
  return rows.map((row) => {
    const item = targets.get(folded(row.item || row.name));
    return item === undefined ? row : { ...row, item, name: '' };
  });
}

/** One store's stock against every store's use would show no waste, and run out at once. */
function ratesNotNarrowed({ where = {} }: ReadOptions, files: readonly OpenFile[]): Issue[] {
  const isPlace = (heading: string): boolean =>
    mentions(heading, 'place') || !(isHeading(heading) || mentions(heading, 'status') || mentions(heading, 'unusable'));
  const column = Object.keys(where).find(isPlace);
  return files.flatMap(({ options: { kind, file, where: own = {} } }) =>
    column !== undefined && KINDS[kind].hasRates && !Object.keys(own).some(isPlace)
      ? { code: 'rates-not-narrowed', setting: 'where', column, file, kind }
      : [],
  );
}

export function planFiles(
  { files: given, rate, typedRates, onProgress, onFile, stores, wantsOrder, matches = [], ...terms }: FileJob,
  voice: Voice,
): Outcome {
  const files = given.filter(({ options }) => rate === undefined || options.kind !== 'use');
  const stockAt = files.findIndex(({ options }) => KINDS[options.kind].isInventory);
  const ownRates: RateNeed =
    rate !== undefined ? 'unwanted' : files.some(({ options }) => KINDS[options.kind].hasRates) ? 'spare' : 'needed';
  const tables = files.map(({ sheets, options }, at) => {
    onFile?.(options.file ?? options.kind);
    return interpret(sheets, { ...options, stores }, at === stockAt ? ownRates : 'needed', fromIso(terms.today));
  });
  const rows: Rows = wantsOrder ? { prices: [] } : {};
  for (const [at, { options }] of files.entries()) {
    const read = at === stockAt ? tables[at].rows : matched(tables[at].rows, matches);
    rows[options.kind] = rows[options.kind]?.concat(read) ?? read;
  }
  rows.use = (rows.use ?? []).concat(offeredButElsewhere(tables[stockAt], rows.offer ?? [], terms.hub));
  if (terms.hub !== undefined && typedRates?.size)
    rows.use = rows.use.concat(offeredToStores(tables[stockAt], rows.offer ?? [], typedRates));

  const { options } = files[stockAt];
  const budget = typeof terms.budget === 'string' ? typedMoney(terms.budget, options.decimal) : terms.budget;
  const job: Job = {
    terms: { ...terms, budget, stores: stores !== undefined },
    rows,
    rate: rate && typedRate(rate, options.decimal),
    typedRates,
    onProgress,
    notes: tables.flatMap(({ notes }) => notes),
    warnings: [
      ...tables.flatMap(({ warnings }) => warnings),
      ...(rate === undefined ? ratesNotNarrowed(options, files) : []),
    ],
  };
  return { ...planRows(job, voice), storesHeading: stores, doubts: job.warnings };
}
