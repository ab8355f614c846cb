// Warnings about rows that were planned, but may not be what the user meant.
import type { Issue, Source } from '../model/issue.js';
import type { ItemFacts } from '../model/lot.js';
import { type Item, labelOf } from './items.js';

type AboutRows = Extract<Issue, { sources: unknown }>;

/** One warning for all the rows that share a doubt, or none. */
export function aboutRows(code: AboutRows['code'], sources: readonly Source[]): Issue[] {
  return sources.length === 0 ? [] : [{ code, sources }];
}

/** Items that a stray space or full stop may have split in two. */
export function lookAlikes(items: Iterable<Item>): Issue[] {
  const seen = new Set<string>();
  const repeats = [...items].filter((item) => {
    const key = labelOf(item)
      .toLowerCase()
      .replace(/[\s_'"-]|[.,;:](?!\d)/g, '');
    return item.stock.length > 0 && seen.size === seen.add(key).size;
  });
  return aboutRows(
    'look-alike',
    repeats.map(({ stock }) => stock[0]),
  );
}

export function checkLots(items: readonly ItemFacts[], today: number): Issue[] {
  const lists = items.flatMap(({ lots, offer = [] }) => [lots, offer]);
  const undated = lists
    .filter((lots) => lots.some(({ source }) => source.expiry))
    .flatMap((lots) => lots.filter(({ source, quantity }) => !source.expiry && quantity.n > 0n));
  const overdue = items.flatMap(({ lots }) => lots.filter(({ arrives = today }) => arrives < today));
  const scheduled = items.flatMap(({ offer = [] }) => offer.filter(({ arrives }) => arrives !== undefined));
  const ancient = lists.flatMap((lots) =>
    lots.filter(({ expiry, quantity }) => expiry < today - 5 * 365 && quantity.n > 0n),
  );
  const doubts = [
    ['ancient-expiry', ancient],
    ['blank-expiry', undated],
    ['overdue-order', overdue],
    ['offer-arrivals', scheduled],
  ] as const;
  return doubts.flatMap(([doubt, lots]) =>
    aboutRows(
      doubt,
      lots.map(({ source }) => source),
    ),
  );
}
