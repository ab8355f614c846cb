// From opened files to a plan: the one path of the command and the page.
import { folded, type Sheet } from '../tables/sheet.js';
import { planWithRates } from './plan.js';
import type { ReadOptions, Remark } from './reading/options.js';
import type { FileKind } from './reading/roles.js';
import { interpret, type Table } from './reading/table.js';
import { typedRate } from './reading/typed-rate.js';
import type { StockPlan, StockRow, StockTerms } from './types.js';

export interface OpenFile {
  readonly sheets: readonly Sheet[];
  readonly options: ReadOptions;
}

export interface Job extends StockTerms {
  readonly files: { readonly stock: OpenFile } & Readonly<Partial<Record<FileKind, OpenFile>>>;
  /** One rate for every item. */
  readonly rate?: string;
  readonly typedRates?: ReadonlyMap<string, string>;
}

export interface Outcome {
  readonly plan: StockPlan;
  /** How each file was read. */
  readonly notes: readonly string[];
}

/** An offered item whose lots `where` has all left out is not a misspelling: it holds nothing here. */
function offeredButElsewhere(stock: Table, offer: Table | undefined): StockRow[] {
  if (stock.elsewhere.length === 0 || !offer) return [];
  const known = new Set(stock.elsewhere.flatMap(({ item, name }) => [item, name].filter(Boolean).map(folded)));
  return offer.rows
    .filter(({ item = '', name = '' }) => known.has(folded(item || name)))
    .map(({ item, name, file, row }) => ({ item, name, file, row }));
}

/** `phrase` turns a remark about a file into what this user should be told. */
export function planFiles({ files, rate, typedRates, ...terms }: Job, phrase: (remark: Remark) => string): Outcome {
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
  const plan = planWithRates(
    {
      ...terms,
      stock: stock.rows,
      use: [...(rates?.rows ?? []), ...offeredButElsewhere(stock, offer)],
      offer: offer?.rows,
    },
    { shared: rate && plain(rate), typed: new Map([...(typedRates ?? [])].map(([item, text]) => [item, plain(text)])) },
  );
  plan.warnings.unshift(...tables.flatMap(({ warnings }) => warnings.map(phrase)));
  return { plan, notes: tables.flatMap(({ notes }) => notes.map(phrase)) };
}
