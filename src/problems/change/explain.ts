import { counted, grouped, listed } from '../../base/words.js';
import { type Explanation, MOST_STEPS, MOST_TABLE_ROWS } from '../../contest/explanation.js';
import { type Ledger, ledgerOf } from './ledger.js';
import { pictures } from './picture.js';
import type { Change, ChangeSolution } from './types.js';

const onDays = (days: readonly number[]): string =>
  `on ${days.length === 1 ? 'day' : 'days'} ${listed(days.map((day) => day + 1))}`;

function proofInWords({ short, prices, breaking }: Ledger, total: number): string {
  if (short.length === 0) return 'No change is ever taken, and nothing can cost less than 0.';
  const charged = short.reduce((sum, day) => sum + BigInt(prices[day]), 0n);
  const saved = breaking.reduce(
    (sum, cost, day) => (cost > 0 && prices[day] > cost ? sum + BigInt(prices[day] - cost) : sum),
    0n,
  );
  return [
    `Paid exactly, the coins run short ${onDays(short)}. Each shortage needs a note of its own, broken on or before its day.`,
    `The prices, which never rise, add up to ${grouped(charged)} over the shortages.`,
    `A plan can undercut that only on days that cost less to break than their price, and all of those save ${grouped(saved)}.`,
    `So none costs less than ${grouped(charged)} − ${grouped(saved)} = ${grouped(total)}.`,
  ].join(' ');
}

export function explain(instance: Change, solution: ChangeSolution): Explanation {
  const { bills } = instance;
  const { total, notes, coins } = solution;
  const ledger = ledgerOf(instance, solution);
  const { held, breaking, prices, broken } = ledger;
  const firstDays = (most: number): number[] => Array.from({ length: Math.min(most, bills.length) }, (_, day) => day);
  const change = (day: number): number => notes[day] * instance.note + coins[day] - bills[day];
  const step = (day: number): Explanation['steps'][number] => {
    const payment = `${counted(notes[day], 'note')} and ${counted(coins[day], 'coin')}`;
    const outcome =
      change(day) > 0
        ? `, and take ${counted(change(day), 'coin')} of change at a cost of ${grouped(breaking[day])}`
        : ', which is exact';
    return {
      x: day + 1,
      text: `Day ${day + 1}: ${grouped(bills[day])} is owed. Pay ${payment}${outcome}. That leaves ${counted(held[day], 'coin')}.`,
    };
  };
  return {
    headline: `The change costs ${grouped(total)}.`,
    plan:
      broken.length === 0
        ? 'Pay every bill exactly: the coins last.'
        : `Break a note ${onDays(broken)}, and pay any other bill exactly.`,
    proof: proofInWords(ledger, total),
    table: {
      caption:
        bills.length > MOST_TABLE_ROWS ? `The first ${MOST_TABLE_ROWS} of ${grouped(bills.length)} days` : 'Each day',
      headings: ['Day', 'Bill', 'Notes', 'Coins', 'Change', 'Coins left', 'Cost to break', 'Price'],
      rows: firstDays(MOST_TABLE_ROWS).map((day) => [
        `${day + 1}${change(day) > 0 ? ' (breaks)' : ''}`,
        ...[bills[day], notes[day], coins[day], change(day), held[day]].map(grouped),
        breaking[day] > 0 ? grouped(breaking[day]) : '-',
        grouped(prices[day]),
      ]),
    },
    figures: pictures(instance.coins, ledger),
    steps: bills.length <= MOST_STEPS ? firstDays(MOST_STEPS).map(step) : [],
  };
}
