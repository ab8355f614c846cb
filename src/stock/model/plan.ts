// The plan as `--json` prints it. These types are public.

export interface LineFigures {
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

export type PlanEntry = PlannedItem | LeftOutItem;

export const isPlanned = (item: PlanEntry): item is PlannedItem => item.waste !== null;
