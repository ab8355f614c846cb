import { fieldName } from '../../contest/io/field.js';
import type { Reader } from '../../contest/io/reader.js';
import type { Output } from '../../contest/io/writer.js';
import { fields, firstInexactDay, type Limits, TOTAL_TOO_LARGE } from './limits.js';
import type { Change, ChangeSolution } from './types.js';

export function read(input: Reader, within: Limits, note: number): Change {
  const days = input.number(fields.days(within));
  const coins = input.number(fields.coins(within));
  const bills = input.list(days, fields.bill(within));
  const weights = input.list(days, fields.weight(within));
  input.end();
  const instance = { coins, bills, weights, note };
  const day = firstInexactDay(instance, input.ceiling);
  if (day < 0) return instance;
  const { expected, found } = TOTAL_TOO_LARGE;
  throw input.error(input.position - days + day, fieldName(fields.weight(within), day), expected, found);
}

export function output({ total, notes, coins }: ChangeSolution): Output {
  return { first: total, pairs: [notes, coins] };
}
