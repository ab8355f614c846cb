// The rows of a table that hold lots or rates, each with its item.
import { type Cell, cellText, folded, type Row } from '../../tables/sheet.js';
import { type Issue, Refusal } from '../model/issue.js';
import { KINDS } from '../model/kinds.js';
import { separatesStock } from './headings.js';
import { findHeading, type Layout } from './layout.js';
import type { ReadOptions } from './options.js';
import { rowKinds, textIn, withoutCount, withoutFooter } from './row-kinds.js';

export interface Entry extends Row {
  readonly item: string;
  readonly name: string;
  /** Set if the table has a column for it. */
  readonly store?: string;
  readonly fault?: Issue;
}

export const itemKey = ({ item, name, store }: Entry): string =>
  store === undefined ? folded(item || name) : `${folded(store)}\n${folded(item || name)}`;

export const isSameItem = (one: Entry, other: Entry): boolean =>
  one.item === other.item && one.name === other.name && one.store === other.store;

function overflow({ cells }: Row, { header, sheet: { separator } }: Layout): Issue | undefined {
  const width = header.cells.length;
  if (separator === undefined || cells.length <= width || !cells.slice(width).some(Boolean)) return undefined;
  return { code: 'extra-cells', separator };
}

/** Each store is named once, over its rows, as when merged cells are saved as text. */
function namesStoresOnce(rows: readonly Row[], column: number | undefined): boolean {
  const names = column === undefined ? [] : rows.map(textIn(column)).filter(Boolean);
  return names.length > 0 && 2 * names.length <= rows.length && new Set(names).size === names.length;
}

export function entriesOf(layout: Layout, { kind = 'stock' }: ReadOptions, notes: Issue[]): Entry[] {
  const { body, candidates, headings, namesItems } = layout;
  const rows = withoutFooter(body);
  const kindOf = rowKinds(layout, rows, kind);
  const [itemIn, nameIn] = [textIn(candidates.item[0]), textIn(candidates.name[0])];
  const isPlace = headings.map((heading, column) => separatesStock(heading) || column === candidates.store[0]);
  const continuesStores = namesStoresOnce(rows, candidates.store[0]);
  let store: string | undefined;
  const continued = (entry: Entry, above: Entry | undefined): Entry => {
    if (!above) return { ...entry, fault: { code: 'no-item' } };
    // A grouped report leaves the place blank along with the item.
    const cells = entry.cells.map((cell, column) => (cell === '' && isPlace[column] ? above.cells[column] : cell));
    return { ...entry, cells, item: above.item, name: above.name, store: entry.store || above.store };
  };

  const skipped: number[] = [];
  const entries: Entry[] = [];
  let above: Entry | undefined;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    const written = candidates.store.length > 0 ? cellText(row.cells[candidates.store[0]]) : undefined;
    if (written !== '' || !continuesStores || store === undefined) store = written;
    const rowKind = kindOf(at, above);
    if (rowKind === 'skipped' || rowKind === 'group') skipped.push(row.number);
    if (rowKind === 'skipped' || rowKind === 'empty') continue;
    const isGroup = rowKind === 'group' || rowKind === 'closed group';
    const entry: Entry = {
      number: row.number,
      cells: row.cells,
      item: isGroup ? withoutCount(itemIn(row)) : itemIn(row),
      name: isGroup ? withoutCount(nameIn(row)) : nameIn(row),
      store,
      fault: rowKind === 'closed group' ? { code: 'closed-group' } : overflow(row, layout),
    };
    above = namesItems && entry.item === '' && entry.name === '' ? continued(entry, above) : entry;
    if (rowKind === 'entry' || rowKind === 'closed group') entries.push(above);
  }
  for (const { number } of body.slice(rows.length)) skipped.push(number);
  if (continuesStores) notes.push({ code: 'continued-stores', column: headings[candidates.store[0]] });
  if (skipped.length > 0) notes.push({ code: 'skipped-rows', rows: skipped });
  return entries;
}

const isDash = (cell: Cell): boolean => typeof cell === 'string' && cell.length <= 3 && /^[-–—]+$/.test(cell);

/** A dash is how people leave a figure out. */
export const withoutDashes = (entries: readonly Entry[]): Entry[] =>
  entries.map((entry) =>
    entry.cells.some(isDash) ? { ...entry, cells: entry.cells.map((cell) => (isDash(cell) ? '' : cell)) } : entry,
  );

export function keptByWhere(
  entries: readonly Entry[],
  { headings }: Layout,
  { where = {}, kind = 'stock' }: ReadOptions,
  notes: Issue[],
): readonly Entry[] {
  let kept = entries;
  for (const [heading, wanted] of Object.entries(where)) {
    const index = findHeading(headings, heading);
    const [column, keys, before] = [headings[index], new Set(wanted.map(folded)), kept];
    kept = before.filter(({ cells }) => keys.has(folded(cellText(cells[index]))));
    if (kept.length === 0 && KINDS[kind].isInventory) {
      const values = [...new Set(before.map(({ cells }) => cellText(cells[index])))];
      throw new Refusal({ code: 'no-matching-row', setting: 'where', column, wanted, values });
    }
    notes.push({ code: 'kept-rows', kept: kept.length, of: before.length, column, wanted });
  }
  return kept;
}
