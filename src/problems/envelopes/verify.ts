import TinyQueue from 'tinyqueue';
import { fieldsOf, isList, isWhole, isWholeList } from '../../base/guards.js';
import { listed } from '../../base/words.js';
import type { OutputReader } from '../../contest/judging/output-reader.js';
import { invalid, reached, type Verification } from '../../contest/problem.js';
import type { Envelopes, EnvelopesSolution } from './input.js';

interface Take {
  readonly index: number;
  readonly at: number;
}

/** What the collector takes when these moments are disturbed. */
function replay({ opens, closes, busyUntil, coins }: Envelopes, disturbed: ReadonlySet<number>): Take[] {
  const waiting = Array.from(opens.keys()).sort((a, b) => opens[b] - opens[a]);
  const open = new TinyQueue<number>([], (a, b) => coins[b] - coins[a] || busyUntil[b] - busyUntil[a]);
  const takes: Take[] = [];
  for (let now = 1; ; ) {
    while (waiting.length > 0 && opens[waiting[waiting.length - 1]] <= now) open.push(waiting.pop() as number);
    while (open.length > 0 && closes[open.peek() as number] < now) open.pop();
    const index = open.peek();
    if (index === undefined) {
      if (waiting.length === 0) return takes;
      now = opens[waiting[waiting.length - 1]];
    } else if (disturbed.has(now)) {
      now++;
    } else {
      takes.push({ index, at: now });
      now = busyUntil[index] + 1;
    }
  }
}

/** Whether a listed take is the collector's, or an envelope just like it that is open then. */
function isSameTake({ opens, closes, busyUntil, coins }: Envelopes, listed: unknown, { index, at }: Take): boolean {
  const { envelope, at: listedAt } = fieldsOf(listed);
  if (!isWhole(envelope) || listedAt !== at) return false;
  const i = envelope - 1;
  return opens[i] <= at && at <= closes[i] && coins[i] === coins[index] && busyUntil[i] === busyUntil[index];
}

export function verify(instance: Envelopes, solution: unknown): Verification {
  const { moments, budget, coins } = instance;
  const { total, proof } = fieldsOf(solution);
  const { disturbed, taken, totalByBudget } = fieldsOf(proof);
  const sum = (takes: Take[]): number => takes.reduce((so, { index }) => so + coins[index], 0);
  if (!isWhole(total) || !isWholeList(disturbed)) {
    return invalid('a solution needs a whole `total` and the list `proof.disturbed`: solve with { proof: true }');
  }
  if (disturbed.length > budget)
    return invalid(`${disturbed.length} moments are disturbed, but the budget is ${budget}`);
  const distinct = new Set(Array.from(disturbed).filter((moment) => moment >= 1 && moment <= moments));
  if (distinct.size < disturbed.length) return invalid(`the disturbed moments must be distinct, from 1 to ${moments}`);

  const takes = replay(instance, distinct);
  if (sum(takes) !== total) return invalid(`the total is given as ${total}, but the collector gets ${sum(takes)}`);
  const takenFits =
    isList(taken) && taken.length === takes.length && takes.every((take, i) => isSameTake(instance, taken[i], take));
  if (taken !== undefined && !takenFits) return invalid('the envelopes listed are not those that the collector takes');
  const totals = isWholeList(totalByBudget) ? Array.from(totalByBudget) : [];
  const totalsFit =
    totals.length === budget + 1 &&
    totals[0] === sum(replay(instance, new Set())) &&
    totals.every((each, spent) => (spent >= distinct.size ? each === total : each >= totals[spent + 1]));
  if (totalByBudget !== undefined && !totalsFit) {
    return invalid('the totals by budget must fall from the undisturbed total to this one');
  }
  return reached(`these disturbances hold the collector to ${total}; no short proof that it is least is known`);
}

export function outputFault(_instance: Envelopes, best: EnvelopesSolution, output: OutputReader): string | undefined {
  output.form = { head: ['the total'] };
  const total = output.integer('the total');
  output.end();
  if (total === best.total) return undefined;
  if (total < best.total)
    return `${total} is given, but the collector gets at least ${best.total}, whatever is disturbed`;
  const disturbed = best.proof?.disturbed ?? [];
  const how = disturbed.length === 0 ? 'left alone' : `disturbed at ${listed(disturbed)}`;
  return `${total} is given, but ${how}, the collector gets only ${best.total}`;
}
