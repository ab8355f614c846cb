// The shape of a word table. Every entry is the source of a regular expression, written as `plainWords` leaves text.
import type { FileKind } from '../../model/kinds.js';
import type { Period } from '../../model/terms.js';

/** What a whole heading can mean. `headings.ts` says which role each serves, and which comes first. */
export type Meaning =
  // The item and the lot.
  | ('code' | 'reference' | 'goods' | 'barcode' | 'name' | 'goodsAndStrength' | 'description' | 'lot' | 'serial')
  // A physical count; what is free to issue; what is on the shelf; the lot's own quantity; vaguer names for it.
  | ('counted' | 'available' | 'onHand' | 'lotQuantity' | 'current' | 'balance' | 'quantity' | 'total')
  | ('pieces' | 'packs' | 'amount')
  // What is on order, beside the stock on one row, and its expiry.
  | ('ordered' | 'orderExpiry')
  // A last safe day comes before a day of quality. `due` is the expiry in a file that has no other, else an arrival.
  | ('expiry' | 'useBy' | 'bestBefore' | 'due' | 'arrival' | 'expected')
  | ('packSize' | 'pack' | 'unitPrice' | 'price' | 'valuation')
  | ('periodicUse' | 'usePerPeriod' | 'use' | 'period')
  // A strength, form or unit, which tells goods apart.
  | 'variant'
  // A ledger's date of a movement, what came in, what went out, either with a sign, and the movement's type.
  | ('date' | 'received' | 'issued' | 'change' | 'movement');

export interface Language {
  readonly headings: Readonly<Record<Meaning, string>>;
  /** Words that count wherever they stand in a heading. */
  readonly mentions: Readonly<Record<'packs' | 'units' | 'place' | 'status' | 'unusable' | 'order' | 'length', string>>;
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
