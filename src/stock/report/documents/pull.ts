import { inWords } from '../../../base/calendar.js';
import { counted } from '../../../base/words.js';
import type { Outcome } from '../../model/outcome.js';
import { isPlanned } from '../../model/plan.js';
import type { StockDocument } from './document.js';
import { batchField, expiryField, ITEM_FIELDS, inOrder, leftOutNote, nameOf, tableOf } from './table.js';

/** For the shelf. */
export function pullDocument({ plan }: Outcome): StockDocument {
  const lots = plan.items
    .filter(isPlanned)
    .flatMap(({ item, name, store, lots }) =>
      lots
        .filter(({ expired, arrives, quantity }) => expired && arrives === null && quantity > 0)
        .map((lot) => ({ ...lot, item, name, store })),
    )
    .sort((a, b) => inOrder(a.store, b.store) || inOrder(nameOf(a), nameOf(b)) || inOrder(a.lot, b.lot));
  const table = tableOf<(typeof lots)[number]>(
    lots,
    [
      ...ITEM_FIELDS,
      batchField,
      expiryField,
      { heading: 'Quantity', type: 'quantity', of: ({ quantity }) => quantity },
      {
        heading: 'Value',
        type: 'money',
        isOptional: true,
        isSummed: true,
        of: ({ price, quantity }) => (price === null ? null : price * quantity),
      },
    ],
    { ifEmpty: 'No batch has expired.', groupBy: { heading: 'Store', of: ({ store }) => store } },
  );
  const { margin } = plan.terms;
  const at = table.groups.length === 1 && lots[0].store ? ` at ${lots[0].store}` : '';
  const near = margin > 0 ? `, or have less than ${counted(margin, 'day')} left` : '';
  return {
    title: `Stock to take off the shelf${at}, ${inWords(plan.today)}`,
    intro: lots.length > 0 ? [`These batches have expired${near}. Please set them apart, and do not issue them.`] : [],
    tables: [table],
    notes: [
      ...(table.total && lots.some(({ price }) => price === null)
        ? ['A batch with no price is not in the total.']
        : []),
      ...leftOutNote('Check these by hand', plan),
    ],
  };
}
