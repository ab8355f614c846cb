import { InputError } from '../../contest/io/input-error.js';
import { sameLength, writtenList, writtenNumber, writtenRecord } from '../../contest/written.js';
import { CONTEST_NOTE, fields, firstInexactDay, limits, TOTAL_TOO_LARGE } from './limits.js';
import type { Change } from './types.js';

export function accept(value: unknown): Change {
  const written = writtenRecord(value);
  const coins = writtenNumber(written.coins, 'coins', fields.coins(limits));
  const note = writtenNumber(written.note ?? CONTEST_NOTE, 'note', fields.note);
  const days = fields.days(limits);
  const bills = writtenList(written.bills, 'bills', fields.bill(limits), days);
  const weights = writtenList(written.weights, 'weights', fields.weight(limits), sameLength(days, bills));
  const instance = { coins, bills, weights, note };
  const day = firstInexactDay(instance, limits.weight);
  if (day >= 0) throw new InputError({ field: `weights[${day}]`, ...TOTAL_TOO_LARGE });
  return instance;
}
