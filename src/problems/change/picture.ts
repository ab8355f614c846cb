import { grouped } from '../../base/words.js';
import { type Box, type Figure, spreadOver } from '../../charts/figure.js';
import { MOST_BARS, SAMPLES } from '../../contest/explanation.js';
import type { Ledger } from './ledger.js';

const MOST_MARKED = 5;

const highest = (values: Float64Array): number => values.reduce((a, b) => Math.max(a, b), 0);
const bar = (day: number, high: number): Box => ({ from: day - 0.36, to: day + 0.36, low: 0, high });

function coinsHeld(start: number, { held, breaking, broken }: Ledger, ends: readonly number[]): Figure {
  const days = held.length;
  const isSummary = days > MOST_BARS;
  const marked = isSummary ? broken.toSorted((a, b) => breaking[b] - breaking[a]).slice(0, MOST_MARKED) : broken;
  const marks =
    marked.length < broken.length
      ? `, and only the ${MOST_MARKED} dearest of ${grouped(broken.length)} broken notes are marked`
      : '';
  const bars = isSummary
    ? ends
        .slice(1)
        .map((end, i) => ({ from: ends[i] + 0.5, to: end + 0.5, low: 0, high: highest(held.subarray(ends[i], end)) }))
    : [start, ...held].map((coins, day) => bar(day, coins));
  return {
    title: 'Coins held after each day, and what each broken note costs',
    note:
      ends.length <= days || marks
        ? `Summarised: a bar is the most held in its stretch of the ${grouped(days)} days${marks}.`
        : undefined,
    x: { label: isSummary ? 'Day' : 'Day (0 is the start)', from: isSummary ? 0.5 : -0.5, to: days + 0.5 },
    y: { label: 'Coins', to: Math.max(start, highest(held)) },
    layers: [
      { name: 'Coins held', look: 'main', kind: 'boxes', data: bars },
      {
        name: 'Breaks a note, at this cost',
        look: 'alarm',
        kind: 'dots',
        data: marked.map((day) => ({
          x: day + 1,
          y: held[day],
          text: `${days > 15 && !isSummary ? '' : 'costs '}${grouped(breaking[day])}`,
        })),
      },
    ],
  };
}

function costsAgainstPrices({ breaking, prices, broken, short }: Ledger): Figure {
  const isBroken = new Set(broken);
  const bars = (wanted: boolean): Box[] =>
    [...breaking].flatMap((cost, day) => (cost > 0 && isBroken.has(day) === wanted ? [bar(day + 1, cost)] : []));
  return {
    title: 'The proof: every day that costs less than its price is broken',
    x: { label: 'Day', from: 0.5, to: breaking.length + 0.5 },
    y: { label: 'Cost to break a note', to: highest(breaking) },
    layers: [
      { name: 'Broken', look: 'alarm', kind: 'boxes', data: bars(true) },
      { name: 'Paid exactly', look: 'faint', kind: 'boxes', data: bars(false) },
      {
        name: 'Price',
        look: 'ink',
        kind: 'line',
        data: Array.from(prices).flatMap((y, day) => [
          { x: day + 0.5, y },
          { x: day + 1.5, y },
        ]),
      },
      {
        name: 'Coins run short',
        look: 'ink',
        kind: 'dots',
        data: short.map((day) => ({ x: day + 1, y: prices[day] })),
      },
    ],
  };
}

function costSoFar({ breaking, broken }: Ledger, ends: readonly number[]): Figure {
  let [next, sum] = [0, 0];
  const data = ends.map((end) => {
    for (; broken[next] < end; next++) sum += breaking[broken[next]];
    return { x: end, y: sum };
  });
  return {
    title: 'What the change has cost so far',
    note: ends.length <= breaking.length ? `Summarised: ${ends.length} of the days are drawn.` : undefined,
    x: { label: 'Day', from: 0, to: breaking.length },
    y: { label: 'Cost', to: sum },
    layers: [{ name: 'Cost so far', look: 'main', kind: 'line', data }],
  };
}

export function pictures(start: number, ledger: Ledger): Figure[] {
  const days = ledger.held.length;
  const ends = spreadOver(0, days, SAMPLES);
  const second =
    ledger.broken.length === 0 ? [] : [days > MOST_BARS ? costSoFar(ledger, ends) : costsAgainstPrices(ledger)];
  return [coinsHeld(start, ledger, ends), ...second];
}
