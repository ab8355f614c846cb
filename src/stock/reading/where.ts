import { quote } from '../../base/quote.js';
import { counted, listed } from '../../base/words.js';
import { cellText, folded } from '../../tables/sheet.js';
import { StockError } from '../error.js';
import type { Entry } from './entries.js';
import { findHeading, type Layout } from './layout.js';
import type { ReadOptions, Remark } from './options.js';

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
