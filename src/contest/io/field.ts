/** Whole numbers, in the narrowest array that holds them. */
export type Numbers = Uint32Array | Float64Array;

export const LARGEST_UINT = 0xffffffff;

/** One number of an input, or each number of a list. */
export interface Field {
  /** Its letter in the contest's statement. */
  readonly symbol: string;
  readonly meaning: string;
  readonly min: number;
  readonly max: number;
}

export function field(symbol: string, meaning: string, min: number, max: number): Field {
  return { symbol, meaning, min, max };
}

/** Names a field, or the item of a list at `index`, counting from 1 as the statements do. */
export function fieldName({ symbol, meaning }: Field, index?: number): string {
  return `${symbol}${index === undefined ? '' : `[${index + 1}]`} (${meaning})`;
}

export function expectedRange({ min, max }: Field): string {
  return `a whole number from ${min} to ${max}`;
}
