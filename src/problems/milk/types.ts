import type { Numbers } from '../../contest/io/field.js';

export interface MilkInstance {
  /** Cartons drunk each day (k). */
  readonly perDay: number;
  /** The last day on which each carton can be drunk. Today is day 0. */
  readonly fridge: ArrayLike<number>;
  readonly shop: ArrayLike<number>;
}

export interface Milk extends MilkInstance {
  readonly fridge: Numbers;
  readonly shop: Numbers;
}

export interface MilkPurchase {
  feasible: true;
  count: number;
  /** Shop positions, from 1, in rising order. */
  bought: Uint32Array;
  /** A day D, from -1, with count = perDay × (D + 1) − fridge cartons due by D + shop cartons due after D. */
  proof?: { day: number };
}

/** The fridge alone wastes a carton: the contest's -1. */
export interface MilkImpossible {
  feasible: false;
  /** A day by which more fridge cartons expire than can be drunk. */
  proof?: { day: number };
}

export type MilkSolution = MilkPurchase | MilkImpossible;
