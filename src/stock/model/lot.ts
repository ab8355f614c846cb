import type Fraction from 'fraction.js';
import type { Issue, Source } from './issue.js';
import type { StockRow } from './request.js';

/** A row that knows its item and where it came from. Its values are still unchecked. */
export interface SourceRow extends Omit<StockRow, keyof Source | 'fault'>, Source {
  readonly fault?: Issue;
}

/** A lot or an offer's line whose values have been checked. Dates are days since 1970. */
export interface Lot {
  readonly source: SourceRow;
  readonly quantity: Fraction;
  /** Infinite for never. */
  readonly expiry: number;
  readonly arrives?: number;
  readonly pack?: Fraction;
  /** For ranking and showing. Costs are reckoned from the source's exact price. */
  readonly price?: number;
}

/** All that the engine needs of one item. `offer` is absent if there is no offer for any item. */
export interface ItemFacts {
  readonly lots: readonly Lot[];
  readonly offer?: readonly Lot[];
  readonly dailyUse: Fraction;
}
