import { counted, grouped, listed } from '../../base/words.js';
import { type Box, type Figure, joined, spreadOver } from '../../charts/figure.js';
import { type Explanation, MOST_BARS, MOST_STEPS, MOST_TABLE_ROWS, SAMPLES } from '../../contest/problem.js';
import type { Envelopes, EnvelopesProof, EnvelopesSolution } from './input.js';

const MOST_ROWS = 24;
const MOST_STRETCHES = 100;

const span = (from: number, to: number, row: number, half = 0.3): Box => ({
  from: from - 0.5,
  to: to + 0.5,
  low: row - half,
  high: row + half,
});

function everyEnvelope(
  { moments, opens, closes, busyUntil, coins }: Envelopes,
  { disturbed, taken }: EnvelopesProof,
): Figure {
  const rows = Array.from(coins, (amount, i) => `${i + 1}: ${counted(amount, 'coin')}`);
  const tall = Math.max(1, rows.length) / 2;
  return {
    title: 'The timeline: what is open, disturbed and taken',
    x: { label: 'Moment', from: 0.5, to: moments + 0.5 },
    y: { label: 'Envelope', rows },
    layers: [
      {
        name: 'Disturbed',
        look: 'alarm',
        kind: 'boxes',
        data: joined(
          disturbed.map((moment) => [moment, moment] as const),
          1,
        ).map(([from, to]) => span(from, to, tall - 0.5, tall)),
      },
      { name: 'Open', look: 'main', kind: 'boxes', data: rows.map((_, i) => span(opens[i], closes[i], i, 0.16)) },
      {
        name: 'Busy',
        look: 'second',
        kind: 'boxes',
        data: taken.map(({ envelope, at }) => span(at, busyUntil[envelope - 1], envelope - 1, 0.38)),
      },
      { name: 'Taken', look: 'ink', kind: 'dots', data: taken.map(({ envelope, at }) => ({ x: at, y: envelope - 1 })) },
    ],
  };
}

function summary({ moments, busyUntil, coins }: Envelopes, { disturbed, taken }: EnvelopesProof): Figure {
  const length = Math.ceil(moments / MOST_STRETCHES);
  /** A bar for each stretch of the timeline, as tall as its share of these spans. */
  const bars = (spans: readonly (readonly [number, number])[], row: number): Box[] => {
    const covered = new Array<number>(MOST_STRETCHES).fill(0);
    for (const [from, to] of spans) {
      for (let i = Math.floor((from - 1) / length); i * length < to; i++) {
        covered[i] += Math.min(to, (i + 1) * length) - Math.max(from - 1, i * length);
      }
    }
    const most = Math.max(...covered);
    return covered.flatMap((count, i) =>
      count === 0
        ? []
        : {
            ...span(i * length + 1, Math.min(moments, (i + 1) * length), row),
            low: row + 0.42,
            high: row + 0.42 - (0.84 * count) / most,
          },
    );
  };
  const together = length > 1 ? `. A bar stands for ${grouped(length)} moments, and is taller where there is more` : '';
  return {
    title: 'The timeline: what is disturbed and taken',
    note: `Summarised: of ${counted(coins.length, 'envelope')}, only the ${grouped(taken.length)} taken are drawn${together}.`,
    x: { label: 'Moment', from: 0.5, to: moments + 0.5 },
    y: { label: 'Event', rows: ['Disturbed', 'Taken', 'Busy'] },
    layers: [
      {
        name: 'Disturbed',
        look: 'alarm',
        kind: 'boxes',
        data: bars(
          disturbed.map((moment) => [moment, moment]),
          0,
        ),
      },
      {
        name: 'Envelopes taken',
        look: 'main',
        kind: 'boxes',
        data: bars(
          taken.map(({ at }) => [at, at]),
          1,
        ),
      },
      {
        name: 'Busy',
        look: 'second',
        kind: 'boxes',
        data: bars(
          taken.map(({ envelope, at }) => [at, busyUntil[envelope - 1]]),
          2,
        ),
      },
    ],
  };
}

function byBudget({ budget }: Envelopes, { totalByBudget }: EnvelopesProof): Figure {
  const points = spreadOver(0, budget, 2 * SAMPLES).map((x) => ({ x, y: totalByBudget[x] }));
  const end = { x: budget, y: totalByBudget[budget], text: grouped(totalByBudget[budget]) };
  return {
    title: 'The least total for each budget',
    note: points.length <= budget ? `Summarised: ${points.length} of the budgets are drawn.` : undefined,
    x: { label: 'Disturbances allowed', from: -0.3, to: budget + 0.3 },
    y: { label: 'Coins', to: totalByBudget[0] },
    layers: [
      { name: 'Least total', look: 'main', kind: 'line', data: points },
      { name: 'The answer', look: 'alarm', kind: 'dots', data: [end] },
      {
        look: 'main',
        kind: 'dots',
        data: points
          .slice(0, budget < MOST_BARS / 2 ? -1 : Math.min(1, budget))
          .map((point) => ({ ...point, text: grouped(point.y) })),
      },
    ],
  };
}

export function pictures(instance: Envelopes, proof: EnvelopesProof): Figure[] {
  const timeline = instance.coins.length <= MOST_ROWS ? everyEnvelope : summary;
  return [timeline(instance, proof), byBudget(instance, proof)];
}

function steps({ moments, busyUntil, coins }: Envelopes, { disturbed, taken }: EnvelopesProof): Explanation['steps'] {
  let [total, freeAt] = [0, 1];
  return Array.from({ length: moments <= MOST_STEPS ? moments : 0 }, (_, i) => {
    const now = i + 1;
    const envelope = taken.find(({ at }) => at === now)?.envelope;
    let event =
      now < freeAt
        ? 'is still busy'
        : disturbed.includes(now)
          ? 'is disturbed, and does nothing'
          : 'finds no envelope open';
    if (envelope !== undefined) {
      total += coins[envelope - 1];
      freeAt = busyUntil[envelope - 1] + 1;
      event = `takes envelope ${envelope}, with ${counted(coins[envelope - 1], 'coin')}, and is busy through moment ${freeAt - 1}`;
    }
    return { x: now, text: `Moment ${now}: the collector ${event}. The total is ${grouped(total)}.` };
  });
}

export function explain(instance: Envelopes, solution: EnvelopesSolution): Explanation {
  const { budget, busyUntil, coins } = instance;
  const proof = solution.proof as EnvelopesProof;
  const { disturbed, taken, totalByBudget } = proof;
  const disturbing =
    disturbed.length === 0
      ? 'Disturb no moment.'
      : `Disturb ${disturbed.length === 1 ? 'moment' : 'moments'} ${listed(disturbed)}.`;
  const taking =
    taken.length === 0
      ? 'nothing'
      : `${taken.length === 1 ? 'envelope' : 'envelopes'} ${listed(taken.map(({ envelope }) => envelope))}`;
  const alone = disturbed.length === 0 ? '' : ` Left alone, the collector would get ${grouped(totalByBudget[0])}.`;
  let total = 0;
  return {
    headline: `The collector can be held to ${counted(solution.total, 'coin')}.`,
    plan: `${disturbing} The collector then takes ${taking}.${alone}`,
    proof:
      budget === 0
        ? 'With no disturbance allowed, the collector has only this one course.'
        : `Replaying the plan shows that this total is reached. That none is lower rests on a table that weighs blocking against not blocking, wherever the collector's pick changes, for every budget up to ${grouped(budget)}. No short proof of it is known.`,
    table: {
      caption:
        taken.length > MOST_TABLE_ROWS
          ? `The first ${MOST_TABLE_ROWS} of ${grouped(taken.length)} envelopes taken`
          : 'The envelopes taken',
      headings: ['Moment', 'Envelope', 'Coins', 'Busy through', 'Total'],
      rows: taken.slice(0, MOST_TABLE_ROWS).map(({ envelope, at }) => {
        total += coins[envelope - 1];
        return [at, envelope, coins[envelope - 1], busyUntil[envelope - 1], total].map(grouped);
      }),
    },
    figures: pictures(instance, proof),
    steps: steps(instance, proof),
  };
}
