// Warnings about rows that were planned, but may not be what the user meant.
import type { Issue, Source } from '../model/issue.js';
import type { SourceRow, StoreFacts } from '../model/lot.js';
import { type Item, labelOf } from './items.js';

export type AboutRows = Extract<Issue, { sources: unknown }>;

/** One warning for all the rows that share a doubt, or none. */
export function aboutRows(code: AboutRows['code'], sources: readonly Source[]): Issue[] {
  return sources.length === 0 ? [] : [{ code, sources }];
}

const withoutPunctuation = (name: string): string => name.toLowerCase().replace(/[\s_'"-]|[.,;:](?!\d)/g, '');

/** Stores that a stray space or full stop may have split in two. */
export function lookAlikeStores(names: readonly string[]): Issue[] {
  const firsts = new Map(names.toReversed().map((name) => [withoutPunctuation(name), name]));
  const pairs = names.map((name) => [firsts.get(withoutPunctuation(name)) ?? name, name] as const);
  const alike = pairs.filter(([first, name]) => first !== name);
  return alike.length === 0 ? [] : [{ code: 'look-alike-stores', pairs: alike }];
}

/** The same for items. */
export function lookAlikes(items: Iterable<Item>): Issue[] {
  const seen = new Set<string>();
  const repeats = [...items].filter(
    (item) => item.stock && seen.size === seen.add(withoutPunctuation(labelOf(item))).size,
  );
  return aboutRows(
    'look-alike',
    repeats.flatMap(({ stock = [] }) => stock.slice(0, 1)),
  );
}

/** `orders` are the rows of a file of orders, where a blank expiry is usual. */
export function checkLots(stores: readonly StoreFacts[], orders: ReadonlySet<SourceRow>, today: number): Issue[] {
  const [ancient, undated, scheduled]: Source[][] = [[], [], []];
  for (const { lots, offer = [] } of stores) {
    for (const list of [lots, offer]) {
      const hasDates = list.some(({ source }) => source.expiry);
      for (const { source, quantity, expiry } of list) {
        if (quantity.n === 0n) continue;
        if (expiry < today - 5 * 365) ancient.push(source);
        if (hasDates && !source.expiry && !orders.has(source)) undated.push(source);
      }
    }
    for (const { source, arrives } of offer) if (arrives !== undefined) scheduled.push(source);
  }
  return [
    ...aboutRows('ancient-expiry', ancient),
    ...aboutRows('blank-expiry', undated),
    ...aboutRows('offer-arrivals', scheduled),
  ];
}
