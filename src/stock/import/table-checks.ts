// Warnings about a table that was read as the rules say, but may not be what the user meant.
import { cellText, folded, isBlank } from '../../tables/sheet.js';
import type { Issue } from '../model/issue.js';
import { KINDS } from '../model/kinds.js';
import type { Columns } from './columns.js';
import type { Entry } from './entries.js';
import { separatesStock } from './headings.js';
import { findHeading, type Layout } from './layout.js';
import type { ReadOptions } from './options.js';
import { means, mentions, plainWords } from './vocabulary.js';

function firstDifference(
  entries: readonly Entry[],
  column: number,
  blanksCount: boolean,
): { item: string; values: [string, string] } | undefined {
  const firstValue = new Map<string, string>();
  for (const { item, name, cells } of entries) {
    const [key, value] = [folded(item || name), cellText(cells[column])];
    if (value === '' && !blanksCount) continue;
    const first = firstValue.get(key) ?? value;
    firstValue.set(key, first);
    if (first !== value && folded(first) !== folded(value)) return { item: item || name, values: [first, value] };
  }
  return undefined;
}

/** Columns that differ within an item: its place or status, or even its name, strength or unit. */
function pooling(entries: readonly Entry[], { headings, candidates }: Layout, { where = {} }: ReadOptions): Issue[] {
  const chosen = Object.keys(where).map((heading) => findHeading(headings, heading));
  return headings.flatMap((column, index) => {
    const isPlace = separatesStock(column);
    const isName = index === candidates.name[0] && candidates.item.length > 0;
    const matters = isPlace || isName || means(plainWords(column), 'variant');
    const difference = matters && !chosen.includes(index) && firstDifference(entries, index, isPlace);
    return difference
      ? { code: isPlace ? 'pooled-places' : 'pooled-goods', setting: 'where', column, ...difference }
      : [];
  });
}

function aboutExpiries({ sheet }: Layout, entries: readonly Entry[], { expiry }: Columns): Issue[] {
  if (!expiry || entries.length === 0) return [];
  const cells = entries.map((entry) => entry.cells[expiry.index]);
  if (cells.every(isBlank)) return [{ code: 'no-expiries', column: expiry.heading }];
  if (sheet.separator && cells.at(-1) === undefined) return [{ code: 'cut-short' }];
  // A spreadsheet that expects the other order converts the dates that fit it, wrongly, and leaves the rest as text.
  const converted = cells.filter((cell) => cell instanceof Date);
  const maySwap = converted.length > 0 && converted.every((date) => date.getUTCDate() <= 12);
  if (!maySwap || !cells.some((cell) => typeof cell === 'string' && /^\d\d?\D\d\d?\D\d/.test(cell))) return [];
  return [{ code: 'swapped-dates', column: expiry.heading }];
}

export function checkTable(
  [layout, ...others]: readonly Layout[],
  entries: readonly Entry[],
  columns: Columns,
  options: ReadOptions,
): Issue[] {
  const { candidates, sheet, headings } = layout;
  const { isInventory } = KINDS[options.kind ?? 'stock'];
  const warnings = [
    ...(isInventory ? pooling(entries, layout, options) : []),
    ...aboutExpiries(layout, entries, columns),
  ];
  const rivals = others.filter(({ missing, body }) => missing.length === 0 && body.length > 0);
  if (rivals.length > 0) {
    const names = rivals.map((rival) => rival.sheet.name ?? '');
    warnings.push({ code: 'other-sheets', setting: 'sheet', sheet: sheet.name ?? '', others: names });
  }
  if (!layout.namesItems && entries.length > 1) warnings.push({ code: 'no-item-column', setting: 'columns' });
  const orders = headings.find(
    (heading, column) =>
      mentions(heading, 'order') &&
      column !== candidates.quantity[0] &&
      entries.some(({ cells }) => /[1-9]/.test(cellText(cells[column]))),
  );
  if (orders !== undefined && isInventory) warnings.push({ code: 'orders-not-counted', column: orders });
  return warnings;
}
