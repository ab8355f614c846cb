import { counted, grouped, listed } from '../../base/words.js';
import { type Explanation, MOST_STEPS, MOST_TABLE_ROWS } from '../../contest/explanation.js';
import { pictures } from './picture.js';
import type { Envelopes, EnvelopesProof, EnvelopesSolution } from './types.js';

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
