import { fromIso } from '../../../base/calendar.js';
import { firstWhere } from '../../../base/search.js';
import { type Figure, type Point, spreadOver } from '../../../charts/figure.js';
import type { PlannedItem, StockPlan } from '../../model/plan.js';

const MOST_STEPS = 200;

type Items = readonly PlannedItem[];

/** How trouble mounts through `lastDay`. It counts items, so it reads the same for a clinic and for a district. */
export function outlookFigure(running: Items, atRisk: Items, { today, terms }: StockPlan, lastDay: string): Figure {
  const [first, last, delivery] = [today, lastDay, terms.arrives].map((date) => fromIso(date) as number);
  const days = spreadOver(first, last, MOST_STEPS);
  const countsOf = (dates: readonly (string | null)[]): Point[] => {
    const sorted = dates.flatMap((date) => fromIso(date ?? '') ?? []).sort((a, b) => a - b);
    const steps = days.flatMap((day, at) => {
      const y = firstWhere(sorted.length, (i) => sorted[i] > day);
      return [day, days[at + 1] ?? last + 1].map((x) => ({ x, y }));
    });
    return steps.at(-1)?.y ? steps : [];
  };
  const out = countsOf(running.map(({ runsOut }) => runsOut));
  const expiring = countsOf(atRisk.map(({ firstAtRisk }) => firstAtRisk));
  return {
    title: 'What happens if nothing more is ordered or accepted',
    x: { label: 'Date', from: first, to: last + 1, dates: true },
    y: {
      label: terms.stores ? 'Items so far, counted in each store' : 'Items so far',
      to: Math.max(2, out.at(-1)?.y ?? 0, expiring.at(-1)?.y ?? 0),
    },
    layers: [
      {
        name: terms.hub === undefined ? 'Have run out' : 'Have run out at the supplying store',
        look: 'main',
        kind: 'area',
        data: out.map(({ x, y }) => ({ x, low: 0, high: y })),
      },
      { name: 'Have stock expire unused', look: 'alarm', kind: 'line', data: expiring },
      {
        name: 'Delivery',
        look: 'faint',
        kind: 'rules',
        data: delivery > first && delivery <= last ? [{ x: delivery }] : [],
      },
    ],
  };
}
