import { quote } from '../../base/quote.js';
import { expectedRange, type Field } from '../../contest/io/field.js';

/** Reads a text box, since a browser's number box reports "1e" as empty. */
export function typedNumber(text: string, field: Field): { value?: number; error?: string } {
  const value = /^\s*\d+\s*$/.test(text) ? Number(text) : Number.NaN;
  if (value >= field.min && value <= field.max) return { value };
  return { error: `Expected ${expectedRange(field)}, found ${quote(text)}.` };
}
