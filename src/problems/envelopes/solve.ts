import { InputError } from '../../contest/io/input-error.js';
import { Choices } from './choices.js';
import { type Envelopes, type EnvelopesSolution, MAX_CELLS } from './input.js';
import { findStops, type Stops } from './stops.js';
import { byBudget, byStop, type Order } from './table.js';
import { trace } from './trace.js';

/**
 * The least total that the opponent can hold the collector to. O(k log k + km) time, whatever the timeline.
 *
 * The collector's pick depends on the time alone. While it stays the same, blocking for a part of the time buys
 * nothing, so the opponent only chooses at a stop, where the pick changes or a busy span has ended:
 *   least[stop][budget] = min(gain + least[resume][budget], least[stop + 1][budget - gap]).
 * A total is at most the limit on envelopes times the limit on coins, which is below 2^53.
 */
export function solve(instance: Envelopes, withProof: boolean): EnvelopesSolution {
  const { budget } = instance;
  const stops = findStops(instance);
  const order = chooseOrder(stops, budget);
  if (!withProof) return { total: order.fill()[budget] };

  const choices = new Choices(stops.count, budget);
  const totalByBudget = order.fill(choices);
  return { total: totalByBudget[budget], proof: { ...trace(instance, stops, choices), totalByBudget } };
}

/** The fast order, unless it needs much memory and the other needs less. */
function chooseOrder(stops: Stops, budget: number): Order {
  const fast = byStop(stops, budget);
  if (fast.cells <= Math.min(MAX_CELLS, Math.max(2 ** 22, 32 * stops.count))) return fast;
  const lean = byBudget(stops, budget);
  const order = lean.cells < fast.cells ? lean : fast;
  if (order.cells <= MAX_CELLS) return order;
  const expected = `few enough that the table holds at most ${MAX_CELLS} cells at once`;
  throw new InputError({ field: 'm (disturbances)', expected, found: `${budget}, which needs ${order.cells}` });
}
