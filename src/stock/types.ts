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
  /** The last day on which it can be used. None means never. */
  readonly expiry?: string | null;
  /** For a lot that is on order. */
  readonly arrives?: string | null;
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

interface LineFigures {
  row: number;
  lot: string;
  quantity: number;
  expiry: string | null;
  price: number | null;
}

export interface LotPlan extends LineFigures {
  /** Null if it is on hand. */
  arrives: string | null;
  used: number;
  waste: number;
}

export interface OfferLinePlan extends LineFigures {
  /** Null if it may be split freely. */
  pack: number | null;
  accept: number;
  cost: number | null;
  /** It expires before the delivery day plus the minimum life. */
  declined: boolean;
}

/** Why no more of an offer is accepted. */
export type OfferLimit = 'own-stock' | 'offer-expiry' | 'cover' | 'min-life' | 'whole-packs' | 'no-use';

export interface PlannedItem {
  /** Its code, else its name. */
  item: string;
  name: string;
  dailyUse: number;
  held: number;
  onHand: number;
  onOrder: number;
  /** What expires unused. */
  waste: number;
  /** The expiry of the first lot that is not used up. */
  firstWaste: string | null;
  /** With prices in the stock. Null if a wasted lot has none. */
  wasteCost?: number | null;
  /** The first day whose use is not met in full, without the offer. */
  runsOut: string | null;
  /** With `cover`: what to order, and what is left to order once the offer is accepted. */
  short?: number;
  shortAfterOffer?: number;
  /** With an offer. */
  offered?: number;
  accept?: number;
  /** With prices in the offer. Null if an accepted line has none. */
  cost?: number | null;
  /** Null if all is accepted. */
  limit?: OfferLimit | null;
  /** The last usable day that more would pass, or the last day of cover. */
  limitDate?: string | null;
  /** With mixed pack sizes, where a larger choice than `accept` may exist: none is larger than this. */
  acceptBound?: number;
  lots: LotPlan[];
  offer?: OfferLinePlan[];
}

/** An item that is named in `problems`. */
export interface LeftOutItem {
  item: string;
  name: string;
  held: null;
  onHand: null;
  onOrder: null;
  waste: null;
  runsOut: null;
  short?: null;
  accept?: null;
  cost?: null;
}

export interface StockProblem {
  item: string;
  file: string;
  row: number;
  cause: string;
}

export interface StockPlan {
  today: string;
  /** The terms as they were understood, with lengths in days. */
  terms: { arrives: string; cover: number | null; margin: number; minLife: number; useFactor: number };
  /** In the order in which they first appear. */
  items: (PlannedItem | LeftOutItem)[];
  problems: StockProblem[];
  warnings: string[];
}
