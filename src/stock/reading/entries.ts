import { quote } from '../../base/quote.js';
import { listed } from '../../base/words.js';
import type { Row } from '../../tables/sheet.js';
import { separatesStock } from './headings.js';
import type { Layout } from './layout.js';
import type { ReadOptions, Remark } from './options.js';
import { rowKinds, textIn, withoutFooter } from './row-kinds.js';

export interface Entry extends Row {
  readonly item: string;
  readonly name: string;
  readonly fault?: string;
}

function overflow({ cells }: Row, { header, sheet: { separator } }: Layout): string | undefined {
  const width = header.cells.length;
  if (separator === undefined || cells.length <= width || !cells.slice(width).some(Boolean)) return undefined;
  return `the row has more cells than there are headings; is a ${quote(separator)} inside a value?`;
}

/** The rows that hold lots or rates, each with its item. */
export function entriesOf(layout: Layout, { kind = 'stock' }: ReadOptions, notes: Remark[]): Entry[] {
  const { body, candidates, headings, namesItems } = layout;
  const rows = withoutFooter(body);
  const kindOf = rowKinds(layout, rows, kind);
  const [itemIn, nameIn] = [textIn(candidates.item[0]), textIn(candidates.name[0])];
  const isPlace = headings.map(separatesStock);
  const continued = (entry: Entry, above: Entry | undefined): Entry => {
    if (!above) return { ...entry, fault: 'the row names no item' };
    // A grouped report leaves the place blank along with the item.
    const cells = entry.cells.map((cell, column) => (cell === '' && isPlace[column] ? above.cells[column] : cell));
    return { ...entry, cells, item: above.item, name: above.name };
  };

  const skipped: number[] = [];
  const entries: Entry[] = [];
  let above: Entry | undefined;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    const rowKind = kindOf(at, above);
    if (rowKind === 'skipped') skipped.push(row.number);
    if (rowKind === 'skipped' || rowKind === 'empty') continue;
    const entry = {
      number: row.number,
      cells: row.cells,
      item: itemIn(row),
      name: nameIn(row),
      fault: overflow(row, layout),
    };
    above = namesItems && entry.item === '' && entry.name === '' ? continued(entry, above) : entry;
    if (rowKind === 'entry') entries.push(above);
  }
  for (const { number } of body.slice(rows.length)) skipped.push(number);
  if (skipped.length > 0) {
    notes.push({
      text: `skipped ${skipped.length > 1 ? 'rows' : 'row'} ${listed(skipped)}, taken for a total, a repeated heading or a footer.`,
    });
  }
  return entries;
}
