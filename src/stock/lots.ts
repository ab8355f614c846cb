import type Fraction from 'fraction.js';
import { fromIso } from '../base/calendar.js';
import { quote } from '../base/quote.js';
import { NEVER } from '../tables/dates.js';
import { exact, LARGEST_AMOUNT } from './exact.js';
import type { Placed } from './items.js';
import type { Amount } from './types.js';

/** A lot or an offer's line whose values have been checked. Dates are days since 1970. */
export interface Lot {
  readonly source: Placed;
  readonly quantity: Fraction;
  /** Infinite for never. */
  readonly expiry: number;
  readonly arrives?: number;
  readonly pack?: Fraction;
  /** For ranking and showing. Costs are reckoned from the source's exact price. */
  readonly price?: number;
}

export const isGiven = (value: unknown): boolean => value !== undefined && value !== null && value !== '';

function amountFault(name: string, written: Amount | undefined): string | undefined {
  if (!isGiven(written) || (typeof written === 'number' && written >= 0 && written <= LARGEST_AMOUNT)) return undefined;
  const value = exact(written);
  if (!value) return `the ${name} ${quote(String(written))} is not a number up to ${LARGEST_AMOUNT}`;
  return value.valueOf() < 0 ? `the ${name} is negative (${written})` : undefined;
}

const dayIn = (written: unknown): number | undefined => (isGiven(written) ? fromIso(String(written)) : undefined);

function dateFault(name: string, written: unknown, day: number | undefined): string | undefined {
  if (day !== undefined || !isGiven(written)) return undefined;
  return `${name}: ${quote(String(written))} is not a date such as 2027-01-31`;
}

/** The checked lot, or the cause that leaves its item out. */
export function checkLot(source: Placed): Lot | string {
  const expiry = dayIn(source.expiry);
  const arrives = dayIn(source.arrives);
  const quantity = exact(source.quantity);
  const pack = isGiven(source.pack) ? exact(source.pack) : undefined;
  const fault =
    source.fault ??
    amountFault('quantity', source.quantity) ??
    amountFault('pack size', source.pack) ??
    amountFault('price', source.price) ??
    dateFault('expiry', source.expiry, expiry) ??
    dateFault('arrives', source.arrives, arrives) ??
    (pack?.n === 0n ? 'the pack size is 0' : undefined);
  if (fault !== undefined || !quantity) return fault ?? 'the quantity is blank';
  const price = typeof source.price === 'number' ? source.price : exact(source.price)?.valueOf();
  return {
    source,
    quantity,
    expiry: expiry !== undefined && expiry < NEVER ? expiry : Number.POSITIVE_INFINITY,
    arrives,
    pack,
    price,
  };
}
