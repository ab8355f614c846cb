import { printable } from '../../base/quote.js';
import { overviewColumns } from '../../stock/telling/overview.js';
import { decisions, termsInWords, totalCosts } from '../../stock/telling/sentences.js';
import { byUrgency, isPlanned, titleOf } from '../../stock/telling/wording.js';
import type { StockPlan } from '../../stock/types.js';
import { aligned } from '../columns.js';

/** The terms, one table, and a sentence for each decision. */
export function planAsText(plan: StockPlan): string {
  const items = byUrgency(plan.items);
  const columns = overviewColumns(plan);
  const table = aligned([
    ['Item', ...columns.map(({ heading }) => heading)],
    ...items.map((item) => [
      titleOf(item),
      ...(isPlanned(item) ? columns.map(({ text }) => text(item)) : ['left out']),
    ]),
  ]);
  const sentences = items.filter(isPlanned).flatMap((item) => {
    const said = decisions(item, plan);
    return said.length === 0 ? [] : [`${printable(titleOf(item))}\n`, ...said.map((sentence) => `  ${sentence}\n`)];
  });
  const totals = totalCosts(plan).map(({ label, text }) => `${label} ${text} in all.\n`);
  const terms = termsInWords(plan).map((sentence) => `${sentence}\n`);
  return [terms.join(''), table, sentences.join(''), totals.join('')].filter(Boolean).join('\n');
}
