import { inWords } from '../../base/calendar.js';
import { isPlanned, type PlannedItem, type StockPlan } from '../model/plan.js';
import { money, quantity, roughly, roundedUp } from './wording.js';

export interface ItemColumn {
  readonly heading: string;
  /** The figure behind it. An item that has none leaves the cell blank. */
  readonly field: keyof PlannedItem;
  text(item: PlannedItem): string;
}

export const NOTHING = '-';

const dash = (value: number | null | undefined, text: string): string => (value === 0 ? NOTHING : text);

/** The columns that follow an item's name: waste and run-out, what to order, the offer, and what they rest on. */
export function itemColumns({ items, today }: StockPlan): ItemColumn[] {
  const columns: ItemColumn[] = [
    { heading: 'Waste', field: 'waste', text: (item) => dash(item.waste, roundedUp(item, item.waste)) },
    { heading: 'Waste cost', field: 'wasteCost', text: ({ waste, wasteCost }) => dash(waste, money(wasteCost)) },
    {
      heading: 'Runs out',
      field: 'runsOut',
      text: ({ runsOut }) => (runsOut === today ? 'today' : runsOut ? inWords(runsOut, 'short') : 'never'),
    },
    { heading: 'To order', field: 'short', text: (item) => dash(item.short, roundedUp(item, item.short ?? 0)) },
    {
      heading: 'Take',
      field: 'accept',
      text: ({ accept = 0, offered = 0 }) => dash(offered, `${quantity(accept)} of ${quantity(offered)}`),
    },
    { heading: 'Cost', field: 'cost', text: ({ accept, cost }) => dash(accept, money(cost)) },
    { heading: 'Held', field: 'held', text: ({ held }) => quantity(held) },
    { heading: 'Use a day', field: 'dailyUse', text: ({ dailyUse }) => roughly(dailyUse) },
  ];
  const planned = items.find(isPlanned);
  return columns.filter(({ field }) => (planned ? field in planned : ['waste', 'runsOut', 'held'].includes(field)));
}
