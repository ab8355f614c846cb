import { printable } from '../../base/quote.js';
import { isPlanned, type StockPlan } from '../../stock/model/plan.js';
import { headlines } from '../../stock/report/headlines.js';
import { itemColumns } from '../../stock/report/item-columns.js';
import { decisions, termsInWords, totalCosts } from '../../stock/report/sentences.js';
import { byUrgency, titleOf } from '../../stock/report/wording.js';
import { aligned } from '../columns.js';

/** The terms, one table, and a sentence for each decision. */
export function planAsText(plan: StockPlan): string {
  const items = byUrgency(plan.items);
  const columns = itemColumns(plan);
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

/** The few lines that stand for a plan that went to a file. */
export const planInBrief = (plan: StockPlan): string =>
  headlines(plan)
    .map(({ label, text }) => `${label}: ${text}.\n`)
    .join('');
