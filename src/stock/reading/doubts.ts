// What was read as the rules say, but may not be what the keeper meant.

import { quote } from '../../base/quote.js';
import { listed } from '../../base/words.js';
import { cellText, folded, isBlank } from '../../tables/sheet.js';
import type { Columns } from './columns.js';
import type { Entry } from './entries.js';
import { countsOrders, describesGoods, separatesStock } from './headings.js';
import { findHeading, type Layout } from './layout.js';
import type { ReadOptions, Remark } from './options.js';

function firstDifference(entries: readonly Entry[], column: number, blanksCount: boolean): string | undefined {
  const firstValue = new Map<string, string>();
  for (const { item, name, cells } of entries) {
    const [key, value] = [folded(item || name), cellText(cells[column])];
    if (value === '' && !blanksCount) continue;
    const first = firstValue.get(key) ?? value;
    firstValue.set(key, first);
    if (first !== value && folded(first) !== folded(value))
      return `${quote(item || name)} has ${quote(first)} and ${quote(value)}`;
  }
  return undefined;
}

/** Columns that differ within an item: its place or status, or even its name, strength or unit. */
function pooling(entries: readonly Entry[], { headings, candidates }: Layout, { where = {} }: ReadOptions): Remark[] {
  const chosen = Object.keys(where).map((heading) => findHeading(headings, heading));
  return headings.flatMap((heading, column) => {
    const isPlace = separatesStock(heading);
    const matters = isPlace || describesGoods(heading) || (column === candidates.name[0] && candidates.item.length > 0);
    const difference = matters && !chosen.includes(column) && firstDifference(entries, column, isPlace);
    if (!difference) return [];
    return {
      text: `rows are pooled although ${quote(heading)} differs within an item: ${difference}.${isPlace ? '' : ' Different goods need different codes.'}`,
      option: 'where',
      hint: `To plan only some, use --where ${quote(`${heading}=VALUE`)}.`,
    };
  });
}

function aboutExpiries({ sheet }: Layout, entries: readonly Entry[], { expiry }: Columns): Remark[] {
  if (!expiry || entries.length === 0) return [];
  const cells = entries.map((entry) => entry.cells[expiry.index]);
  if (cells.every(isBlank)) return [{ text: `${quote(expiry.heading)} is blank in every row, so nothing expires.` }];
  if (sheet.separator && cells.at(-1) === undefined)
    return [{ text: 'the last row ends before its expiry; is the file cut short?' }];
  // A spreadsheet that expects the other order converts the dates that fit it, wrongly, and leaves the rest as text.
  const converted = cells.filter((cell) => cell instanceof Date);
  const maySwap = converted.length > 0 && converted.every((date) => date.getUTCDate() <= 12);
  if (!maySwap || !cells.some((cell) => typeof cell === 'string' && /^\d\d?\D\d\d?\D\d/.test(cell))) return [];
  return [
    {
      text: `${quote(expiry.heading)} mixes date cells with text; the spreadsheet may have swapped day and month in the former.`,
    },
  ];
}

export function fileWarnings(
  [layout, ...others]: readonly Layout[],
  entries: readonly Entry[],
  columns: Columns,
  options: ReadOptions,
): Remark[] {
  const { candidates, sheet, headings } = layout;
  const doubts = [
    ...(options.kind === 'stock' ? pooling(entries, layout, options) : []),
    ...aboutExpiries(layout, entries, columns),
  ];
  const rivals = others.filter(({ missing, body }) => missing.length === 0 && body.length > 0);
  if (rivals.length > 0) {
    const names = listed(rivals.map((rival) => quote(rival.sheet.name ?? '')));
    doubts.push({
      text: `only sheet ${quote(sheet.name ?? '')} was read, not ${names}.`,
      option: 'sheet',
      hint: 'Pick another with --sheet.',
    });
  }
  if (!layout.namesItems && entries.length > 1) {
    doubts.push({
      text: 'no column names the item, so all rows are taken for one item.',
      option: 'columns',
      hint: 'If one does, add --column item=HEADER.',
    });
  }
  const orders = headings.findIndex(
    (heading, column) =>
      countsOrders(heading) &&
      column !== candidates.quantity[0] &&
      entries.some(({ cells }) => /[1-9]/.test(cellText(cells[column]))),
  );
  if (orders >= 0 && options.kind === 'stock') {
    doubts.push({
      text: `${quote(headings[orders])} is not counted. Give each order a row of its own, with an arrival date.`,
    });
  }
  return doubts;
}
