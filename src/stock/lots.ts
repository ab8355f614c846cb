import type Fraction from 'fraction.js';
import { fromIso } from '../tables/calendar.js';
import { NEVER } from '../tables/dates.js';
import { quote } from '../text/quote.js';
import { exact, LARGEST_AMOUNT } from './exact.js';
import type { Placed } from './items.js';

/** A lot or an offer's line whose values have been checked. Dates are days since 1970. */
export interface Lot {
  readonly source: Placed;
  readonly quantity: Fraction;
  /** Infinite for never. */
  readonly expiry: number;
  readonly arrives?: number;
  readonly pack?: Fraction;
  readonly price?: Fraction;
}

const isGiven = (value: unknown): boolean => value !== undefined && value !== null && value !== '';

/** The checked lot, or the cause that leaves its item out. */
export function checkLot(source: Placed): Lot | string {
  let fault = source.fault;
  const amount = (name: 'quantity' | 'pack' | 'price'): Fraction | undefined => {
    const written = source[name];
    if (!isGiven(written)) return undefined;
    const value = exact(written);
    if (!value) fault ??= `the ${name} ${quote(String(written))} is not a number up to ${LARGEST_AMOUNT}`;
    else if (value.s < 0n && value.n > 0n) fault ??= `the ${name} is negative (${written})`;
    return value;
  };
  const date = (name: 'expiry' | 'arrives'): number | undefined => {
    if (!isGiven(source[name])) return undefined;
    const day = fromIso(String(source[name]));
    if (day === undefined) fault ??= `${name}: ${quote(String(source[name]))} is not a date such as 2027-01-31`;
    return day;
  };
  const [quantity, pack, price] = [amount('quantity'), amount('pack'), amount('price')];
  const [expiry = NEVER, arrives] = [date('expiry'), date('arrives')];
  if (pack?.n === 0n) fault ??= 'the pack size is 0';
  if (fault !== undefined || !quantity) return fault ?? 'the quantity is blank';
  return { source, quantity, expiry: expiry >= NEVER ? Number.POSITIVE_INFINITY : expiry, arrives, pack, price };
}
