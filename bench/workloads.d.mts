export type Integers = (low: number, high: number) => number;
export function integers(seed: number): Integers;
export const shapes: Record<string, (random: Integers, scale: number) => string>;
