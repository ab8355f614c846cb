import { sameLength, writtenList, writtenNumber, writtenRecord } from '../../contest/written.js';
import { fields, limits } from './limits.js';
import type { Envelopes } from './types.js';

export function accept(value: unknown): Envelopes {
  const written = writtenRecord(value);
  const moments = writtenNumber(written.moments, 'moments', fields.moments(limits));
  const budget = writtenNumber(written.budget, 'budget', fields.budget(limits));
  const [s, t, d, w] = fields.envelope(limits, moments, 1, 1);
  const opens = writtenList(written.opens, 'opens', s, fields.count(limits, budget));
  const count = sameLength(fields.count(limits, budget), opens);
  const closes = writtenList(written.closes, 'closes', t, count);
  const busyUntil = writtenList(written.busyUntil, 'busyUntil', d, count);
  const coins = writtenList(written.coins, 'coins', w, count);
  for (let i = 0; i < opens.length; i++) {
    if (opens[i] <= closes[i] && closes[i] <= busyUntil[i]) continue;
    const inOrder = fields.envelope(limits, moments, opens[i], closes[i]);
    writtenNumber(closes[i], `closes[${i}]`, inOrder[1]);
    writtenNumber(busyUntil[i], `busyUntil[${i}]`, inOrder[2]);
  }
  return { moments, budget, opens, closes, busyUntil, coins };
}
