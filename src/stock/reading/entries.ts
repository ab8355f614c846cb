// Tells the rows that are lots from totals and footers, gives each its item, and applies `where`.
import { cellText, folded, isBlank, type Row } from '../../tables/sheet.js';
import { quote } from '../../text/quote.js';
import { counted, listed } from '../../text/words.js';
import { StockError } from '../error.js';
import { separatesStock } from './headings.js';
import { findHeading, type Layout } from './layout.js';
import type { ReadOptions, Remark } from './options.js';

export interface Entry extends Row {
  readonly item: string;
  readonly name: string;
  readonly fault?: string;
}

const TOTAL = /^(grand |sub[ -]?)?totals?:?$|^(sum|summe|gesamt|итого|всего):?$/i;
const SUBTOTAL = /^(grand |sub[ -]?)totals?:?$/i;

const isLotDetail = (text: string): boolean => text !== '' && !TOTAL.test(text);

/** Drops the one-cell lines, such as "Printed on Monday", that follow a gap or a total at the end. */
function withoutFooter(body: readonly Row[]): readonly Row[] {
  const isLone = ({ cells }: Row): boolean => cells.filter((cell) => !isBlank(cell)).length === 1;
  const last = body.findLastIndex((row) => !isLone(row));
  const beginsFooter = (row: Row, i: number): boolean =>
    last >= 0 &&
    i > last &&
    (row.number > body[i - 1].number + 1 || body[i - 1].cells.some((cell) => TOTAL.test(cellText(cell))));
  const start = body.findIndex(beginsFooter);
  return start < 0 ? body : body.slice(0, start);
}

export function entriesOf(layout: Layout, { kind = 'stock' }: ReadOptions, notes: Remark[]): Entry[] {
  const { header, body, candidates, sheet } = layout;
  const rows = withoutFooter(body);
  const namesItems = candidates.item.length + candidates.name.length > 0;
  const inherited = [...layout.headings.keys()].filter((column) => separatesStock(layout.headings[column]));
  const skipped: number[] = [];
  const entries: Entry[] = [];
  const [itemIn, nameIn, lotIn, expiryIn] = (['item', 'name', 'lot', 'expiry'] as const).map((role) => {
    const [column] = candidates[role];
    return ({ cells }: Row): string => (column === undefined ? '' : cellText(cells[column]));
  });
  const hasAmount = ({ cells }: Row): boolean =>
    candidates[kind === 'use' ? 'use' : 'quantity'].some((column) => !isBlank(cells[column]));
  const isHeader = ({ cells }: Row): boolean =>
    cells[0] === header.cells[0] && header.cells.every((cell, column) => cell === (cells[column] ?? ''));
  const isBare = (row: Row): boolean => !isLotDetail(expiryIn(row)) && !isLotDetail(lotIn(row));
  // A lone "Total" above the end may be a product's name.
  const hasSubtotals = rows.filter((row) => isBare(row) && TOTAL.test(itemIn(row) || nameIn(row))).length > 1;
  const isTotal = (row: Row, title: string): boolean => {
    if (!isBare(row)) return false;
    const label = hasSubtotals || row === rows.at(-1) ? TOTAL : SUBTOTAL;
    if (!namesItems) return row.cells.some((cell) => label.test(cellText(cell)));
    const totalled = title.replace(/^(sub)?total:? (for )?| (sub)?total$/i, '');
    return (
      title === '' ||
      label.test(title) ||
      (totalled !== title && [entries.at(-1)?.item, entries.at(-1)?.name].includes(totalled))
    );
  };
  for (const row of rows) {
    const { number, cells } = row;
    const item = itemIn(row);
    const name = nameIn(row);
    const isNamed = item !== '' || name !== '';
    if (!isNamed && !hasAmount(row)) continue;
    if (isTotal(row, item || name) || isHeader(row)) {
      skipped.push(number);
      continue;
    }
    const overflows =
      sheet.separator !== undefined &&
      cells.length > header.cells.length &&
      cells.slice(header.cells.length).some(Boolean);
    const fault = overflows
      ? `the row has more cells than there are headings; is a ${quote(sheet.separator)} inside a value?`
      : undefined;
    const above = entries.at(-1);
    if (isNamed || !namesItems) entries.push({ number, cells, item, name, fault });
    else if (!above) entries.push({ number, cells, item, name, fault: 'the row names no item' });
    else {
      // Merged cells leave the place blank along with the item.
      const filled = cells.map((cell, column) =>
        cell === '' && inherited.includes(column) ? above.cells[column] : cell,
      );
      entries.push({ number, cells: filled, item: above.item, name: above.name, fault });
    }
  }
  for (const { number } of body.slice(rows.length)) skipped.push(number);
  if (skipped.length > 0) {
    notes.push({
      text: `skipped ${skipped.length > 1 ? 'rows' : 'row'} ${listed(skipped)}, taken for a total, a repeated heading or a footer.`,
    });
  }
  return entries;
}

export function keptByWhere(
  entries: readonly Entry[],
  { headings }: Layout,
  { where = {}, kind = 'stock' }: ReadOptions,
  notes: Remark[],
): readonly Entry[] {
  let kept = entries;
  for (const [heading, values] of Object.entries(where)) {
    const column = findHeading(headings, heading);
    const wanted = new Set(values.map(folded));
    const before = kept;
    kept = before.filter(({ cells }) => wanted.has(folded(cellText(cells[column]))));
    const condition = `${quote(headings[column])} is ${values.map(quote).join(' or ')}`;
    if (kept.length === 0 && kind === 'stock') {
      const found = listed([...new Set(before.map(({ cells }) => cellText(cells[column])))].map(quote));
      throw new StockError(`there is no row where ${condition}. Its values are ${found}.`, 'where', 'Correct --where.');
    }
    notes.push({ text: `kept ${kept.length} of ${counted(before.length, 'row')}, where ${condition}.` });
  }
  return kept;
}

/** A warning for each warehouse, location or status column that differs within an item. */
export function poolingWarnings(
  entries: readonly Entry[],
  { headings }: Layout,
  { where = {} }: ReadOptions,
): Remark[] {
  const chosen = Object.keys(where).map((heading) => findHeading(headings, heading));
  return headings.flatMap((heading, column) => {
    if (!separatesStock(heading) || chosen.includes(column)) return [];
    const firstValue = new Map<string, string>();
    for (const { item, name, cells } of entries) {
      const [key, value] = [folded(item || name), cellText(cells[column])];
      const first = firstValue.get(key) ?? value;
      firstValue.set(key, first);
      if (folded(first) === folded(value)) continue;
      return {
        text: `rows are pooled although ${quote(heading)} differs within an item: ${quote(item || name)} has ${quote(first)} and ${quote(value)}.`,
        hint: `To plan only some, use --where ${quote(`${heading}=${first}`)}.`,
      };
    }
    return [];
  });
}
