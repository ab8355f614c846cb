import { fromIso, LAST_DAY } from '../../base/calendar.js';
import { grouped } from '../../base/words.js';
import { type Box, type Figure, joined } from '../../charts/figure.js';
import type { Outcome, Usage } from '../model/outcome.js';
import type { PlannedItem } from '../model/plan.js';
import { roundedUp } from './wording.js';

const MOST_ITEMS = 15;
const LONGEST_DAYS = 2 * 365;

/** When each item's use is met, for items that are given most urgent first. */
export function overviewFigure(urgent: readonly PlannedItem[], { plan, timelineOf }: Outcome): Figure {
  const today = fromIso(plan.today) as number;
  const items = urgent.slice(0, MOST_ITEMS);
  const dayOf = (date: string | null): number => Math.max(0, (fromIso(date ?? plan.today) as number) - today);
  const latest = Math.max(
    28,
    plan.terms.cover ?? 0,
    ...items.flatMap(({ runsOut, firstWaste }) => [dayOf(runsOut), dayOf(firstWaste)]),
  );
  const length = Math.max(1, Math.min(LONGEST_DAYS, LAST_DAY - today, Math.ceil(1.1 * latest)));

  const met = (usages: readonly Usage[]): [number, number][] =>
    joined(
      usages.filter(({ from }) => from < length).map(({ from, to }) => [from, Math.min(to, length)] as const),
      length / 200,
    );
  const box =
    (row: number) =>
    ([from, to]: readonly number[]): Box => ({ from: today + from, to: today + to, low: row - 0.22, high: row + 0.22 });
  const rows = items.map((item, row) => {
    const { withoutOffer, withOffer } = timelineOf(item);
    const own = met(withoutOffer);
    const gaps = [[0, 0], ...own].map(([, to], i) => [to, own[i]?.[0] ?? length]);
    const added = (item.accept ? met(withOffer) : [])
      .flatMap(([from, to]) => gaps.map(([start, end]) => [Math.max(from, start), Math.min(to, end)]))
      .filter(([from, to]) => to > from);
    return { own: own.map(box(row)), added: added.map(box(row)) };
  });
  const marks = (field: 'firstWaste' | 'runsOut'): { x: number; y: number }[] =>
    items.flatMap((item, y) =>
      item[field] !== null && dayOf(item[field]) <= length ? [{ x: today + dayOf(item[field]), y }] : [],
    );
  const { cover } = plan.terms;
  const notes = [
    items.length < urgent.length &&
      `Summarised: the ${items.length} most urgent of ${grouped(urgent.length)} items are drawn.`,
    latest > length && 'Only the next two years are drawn.',
  ];
  return {
    title: 'How long each item lasts, most urgent first',
    note: notes.filter(Boolean).join(' ') || undefined,
    x: { label: 'Date', from: today, to: today + length, dates: true },
    y: { label: 'Item', rows: items.map(({ item, name }) => name || item || 'The stock') },
    layers: [
      { name: 'Use is met', look: 'main', kind: 'boxes', data: rows.flatMap(({ own }) => own) },
      { name: 'Added by the offer', look: 'second', kind: 'boxes', data: rows.flatMap(({ added }) => added) },
      {
        name: 'End of cover',
        look: 'faint',
        kind: 'rules',
        data: cover !== null && cover <= length ? [{ x: today + cover }] : [],
      },
      { name: 'Runs out', look: 'ink', kind: 'dots', data: marks('runsOut') },
      {
        name: 'Waste begins (units in all)',
        look: 'alarm',
        kind: 'dots',
        data: marks('firstWaste').map((mark) => ({ ...mark, text: roundedUp(items[mark.y], items[mark.y].waste) })),
      },
    ],
  };
}
