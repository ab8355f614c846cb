import type Fraction from 'fraction.js';

export const DAYS_IN = { day: '1', week: '7', month: '30.4375', quarter: '91.3125', year: '365.25' } as const;
export type Period = keyof typeof DAYS_IN;

/** Terms that have been checked. Dates are days since 1970, and lengths are whole days. */
export interface Terms {
  readonly today: number;
  readonly arrives: number;
  readonly cover?: number;
  readonly margin: number;
  readonly minLife: number;
  readonly useFactor: Fraction;
  readonly lookBack: number;
  readonly seasonal: boolean;
  readonly stores: boolean;
  readonly hub?: string;
  readonly transfer?: number;
  readonly budget?: Fraction;
}
