import type { Numbers } from '../io/field.js';

/** Numbers the distinct values from 1, keeping their order, and gaps of up to `widest`. */
export function squeezed(values: Numbers, widest: number): (value: number) => number {
  const place = new Map<number, number>();
  let [last, at] = [0, 0];
  for (const value of values.slice().sort()) {
    at += Math.min(widest, value - last);
    last = value;
    place.set(value, at);
  }
  return (value) => place.get(value) as number;
}
