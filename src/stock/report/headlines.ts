// The whole plan in a few lines, what can still be changed first.
import { inWords } from '../../base/calendar.js';
import { counted, grouped } from '../../base/words.js';
import { isPlanned, type PlannedItem, type StockPlan } from '../model/plan.js';
import { money, moneyInAll } from './wording.js';

export interface Headline {
  readonly label: string;
  readonly text: string;
}

const worth = (costs: readonly (number | null | undefined)[], word = 'worth'): string => {
  const sum = moneyInAll(costs);
  return sum === undefined ? '' : `, ${word} ${sum}`;
};

/** An item counts once, however many stores hold it. */
function howMany(entries: readonly Pick<PlannedItem, 'item' | 'store'>[]): string {
  const items = counted(new Set(entries.map(({ item }) => item)).size, 'item');
  const stores = new Set(entries.flatMap(({ store }) => store ?? []));
  return stores.size > 1 ? `${items} at ${grouped(stores.size)} stores` : items;
}

function aboutRunningOut(items: readonly PlannedItem[], { today, terms }: StockPlan): Headline[] {
  const out = items.filter(({ runsOut }) => runsOut === today);
  const gapped = items.filter(({ gap }) => gap > 0);
  const next = items.reduce<string | null>(
    (first, { runsOut }) => (runsOut !== null && (first === null || runsOut < first) ? runsOut : first),
    null,
  );
  return [
    ...(out.length > 0 ? [{ label: 'Out of stock today', text: howMany(out) }] : []),
    ...(gapped.length > 0
      ? [{ label: `Out before the delivery on ${inWords(terms.arrives, 'short')}`, text: howMany(gapped) }]
      : []),
    ...(out.length + gapped.length === 0 && next ? [{ label: 'First to run out', text: inWords(next, 'short') }] : []),
  ];
}

function aboutOrder(items: readonly PlannedItem[], { order, terms }: StockPlan): Headline[] {
  if (terms.cover === null) return [];
  const lines =
    order?.lines ??
    items.filter(({ store, short, shortAfterOffer = short }) => shortAfterOffer && (terms.hub ?? store) === store);
  const cost = worth(order?.lines.map((line) => line.cost) ?? [], 'for');
  const budget = terms.budget === undefined ? '' : `of ${money(terms.budget)} `;
  return [
    { label: 'To order', text: lines.length > 0 ? howMany(lines) + cost : 'nothing' },
    ...(order?.cut?.length ? [{ label: `The budget ${budget}leaves short`, text: howMany(order.cut) }] : []),
  ];
}

function aboutTransfers({ transfers }: StockPlan): Headline[] {
  if (!transfers) return [];
  const saved = worth(
    transfers.map(({ value }) => value),
    'saving',
  );
  return [
    {
      label: 'To move between stores',
      text: transfers.length > 0 ? counted(transfers.length, 'lot') + saved : 'nothing',
    },
  ];
}

function aboutOffer(items: readonly PlannedItem[]): Headline[] {
  const offered = items.filter((item) => item.offered);
  const taken = offered.filter(({ accept }) => accept);
  const cost = worth(
    taken.map((item) => item.cost),
    'for',
  );
  return offered.length > 0
    ? [
        {
          label: 'To take from the offer',
          text: `${grouped(taken.length)} of ${counted(offered.length, 'item')}${cost}`,
        },
      ]
    : [];
}

function aboutWaste(items: readonly PlannedItem[]): Headline[] {
  const [atRisk, expired] = (['atRisk', 'expired'] as const).map((field) => {
    const some = items.filter((item) => item[field] > 0);
    return some.length > 0 ? howMany(some) + worth(some.map((item) => item[`${field}Cost`])) : undefined;
  });
  return [
    { label: 'At risk of expiring unused', text: atRisk ?? 'nothing' },
    ...(expired ? [{ label: 'Already expired', text: expired }] : []),
  ];
}

export function headlines(plan: StockPlan): Headline[] {
  const items = plan.items.filter(isPlanned);
  const leftOut = plan.items.filter((item) => !isPlanned(item));
  if (items.length === 0) return [];
  return [
    ...aboutRunningOut(items, plan),
    ...aboutTransfers(plan),
    ...aboutOrder(items, plan),
    ...aboutOffer(items),
    ...aboutWaste(items),
    ...(leftOut.length > 0 ? [{ label: 'Left out of the plan', text: howMany(leftOut) }] : []),
  ];
}
