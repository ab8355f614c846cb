// What a caller asks for. These types are public.

/** A number, or exact text such as `'0.1'` or `'10/3'`. */
export type Amount = number | string;

/** A lot, a line of an offer, or an item's rate. Dates are `YYYY-MM-DD`. */
export interface StockRow {
  /** The item's code. Items match by it, else by `name`. */
  readonly item?: string;
  readonly name?: string;
  readonly lot?: string;
  /** In units. */
  readonly quantity?: Amount;
  /** What is on the shelf, where `quantity` is only what is available. It counts once the lot has expired. */
  readonly onShelf?: Amount;
  /** The last day on which it can be used. None means never. */
  readonly expiry?: string | null;
  /** For a lot that is on order. */
  readonly arrives?: string | null;
  /** An order that stands beside a count of the stock. If overdue it is left out, since the count would have it. */
  readonly besideCount?: boolean;
  /** Units in a pack. An offer is taken in whole packs. */
  readonly pack?: Amount;
  /** For one unit. */
  readonly price?: Amount;
  /** The item's rate, such as `'30/month'` or `'2 packs/week'`. */
  readonly use?: string;
  /** Where it came from, for messages. The row defaults to its place in its list, from 1. */
  readonly file?: string;
  readonly row?: number;
  /** Why the row could not be read. Its item is left out. */
  readonly fault?: string;
}

/** Lengths are days, or text such as `'6weeks'`. */
export interface StockTerms {
  readonly today: string;
  /** When the offer, or a new order, would be delivered. Default: today. */
  readonly arrives?: string;
  /** How long stock should last, from today. */
  readonly cover?: number | string;
  /** How long before its expiry a lot stops being used. */
  readonly margin?: number | string;
  /** The least life that an offered lot must have on delivery. */
  readonly minLife?: number | string;
  /** Multiplies every rate. */
  readonly useFactor?: Amount;
}

export interface StockRequest extends StockTerms {
  readonly stock: readonly StockRow[];
  /** One rate for every item, or a row for each. It wins over a lot's own `use`. */
  readonly use?: string | readonly StockRow[];
  readonly offer?: readonly StockRow[];
}
