import type { Shrinking } from '../../contest/contest.js';
import type { Numbers } from '../../contest/io/field.js';
import { clamp } from '../../contest/judging/draw.js';
import type { Milk } from './types.js';

function withRate(perDay: number, fridge: Numbers, shop: Numbers): Milk {
  return { perDay: clamp(perDay, 1, fridge.length + shop.length), fridge, shop };
}

function* simpler({ perDay, fridge, shop }: Milk): Iterable<Milk> {
  const both = (rate: number, change: (expiries: Numbers) => Numbers): Milk =>
    withRate(rate, change(fridge), change(shop));
  const thinned = (by: number) => (expiries: Numbers) =>
    expiries
      .slice()
      .sort()
      .filter((_, i) => i % by === 0);
  // Fewer cartons, and as much less room for them: by a lower rate, by fewer days, or by a day cut out.
  for (const by of [perDay, 2]) yield both(Math.ceil(perDay / by), thinned(by));
  yield both(perDay, (expiries) => thinned(2)(expiries).map((expiry) => expiry >> 1));
  const days = Math.min(64, Math.ceil((fridge.length + shop.length) / perDay));
  for (let day = 0; day < days; day++) {
    const sooner = (expiries: Numbers): Numbers => expiries.map((expiry) => (expiry > day ? expiry - 1 : expiry));
    const without = (expiries: Numbers): Numbers => sooner(expiries.filter((expiry) => expiry !== day));
    yield both(perDay, without);
    yield withRate(perDay, without(fridge), sooner(shop));
    yield withRate(perDay, sooner(fridge), without(shop));
  }
  yield withRate(perDay - 1, fridge.subarray(1), shop);
  yield withRate(perDay - 1, fridge, shop.subarray(1));
  // Some mistakes need only a total of cartons, on either side.
  yield withRate(perDay, fridge.subarray(0, 1), Uint32Array.from([...fridge.subarray(2), ...shop]));
}

export const shrinking: Shrinking<Milk> = {
  split: ({ perDay, fridge, shop }) => ({
    scalars: [perDay],
    tables: [[new Uint32Array(fridge)], [new Uint32Array(shop)]],
  }),
  join: ({ scalars: [perDay], tables: [[fridge], [shop]] }) => withRate(perDay, fridge, shop),
  simpler,
};
