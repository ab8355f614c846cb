// The shape of a word table. Every entry is the source of a regular expression, written as `plainWords` leaves text.
import type { FileKind } from '../../model/kinds.js';
import type { Period } from '../../model/terms.js';

/** What a whole heading can mean. `headings.ts` says which role each serves, and which comes first. */
export type Meaning =
  | ('code' | 'reference' | 'goods' | 'barcode' | 'name' | 'goodsAndStrength' | 'description' | 'lot' | 'serial')
  | ('counted' | 'available' | 'onHand' | 'current' | 'balance' | 'quantity' | 'total' | 'pieces' | 'packs' | 'amount')
  | ('expiry' | 'useBy' | 'sellBy' | 'arrival' | 'expected' | 'packSize' | 'pack')
  | ('unitPrice' | 'price' | 'valuation' | 'periodicUse' | 'usePerPeriod' | 'use' | 'period' | 'variant');

export interface Language {
  readonly headings: Readonly<Record<Meaning, string>>;
  /** Words that count wherever they stand in a heading. */
  readonly mentions: Readonly<Record<'packs' | 'place' | 'order' | 'length', string>>;
  /** Whole cells. */
  readonly values: Readonly<Record<'total' | 'subtotal' | 'never' | 'free' | 'yes' | 'no', string>>;
  /** What is left of a row's title if it totals one item, as in "Total for Zinc". */
  readonly totalOf: string;
  /** Parts of a sheet's name. */
  readonly sheets: Readonly<Record<FileKind, string>>;
  readonly periods: Readonly<
    Record<Period, { readonly noun: string; readonly adjective: string; readonly short?: string }>
  >;
  /** In full, from January. Any start of three letters or more is understood. */
  readonly months: readonly string[];
  /** The start of each day's name. */
  readonly weekdays: string;
}
