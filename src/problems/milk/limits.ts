import { type Field, field } from '../../contest/io/field.js';

export interface Limits {
  readonly fewestCartons: number;
  /** In the fridge, and again in the shop. */
  readonly cartons: number;
  readonly expiry: number;
  perDay(cartons: number): number;
}

export const limits: Limits = {
  fewestCartons: 0,
  cartons: 2e7,
  expiry: 1e12,
  perDay: () => Number.MAX_SAFE_INTEGER,
};

export const contestLimits: Limits = { fewestCartons: 1, cartons: 1e6, expiry: 1e7, perDay: (cartons) => cartons };

export const fields = {
  fridgeCount: (within: Limits): Field => field('n', 'cartons in the fridge', within.fewestCartons, within.cartons),
  shopCount: (within: Limits): Field => field('m', 'cartons in the shop', within.fewestCartons, within.cartons),
  perDay: (within: Limits, cartons: number): Field => field('k', 'cartons a day', 1, within.perDay(cartons)),
  fridge: (within: Limits): Field => field('f', 'fridge expiry', 0, within.expiry),
  shop: (within: Limits): Field => field('s', 'shop expiry', 0, within.expiry),
};
