import { floats, ints, workspace } from '../../kernel/workspace.js';
import type { Envelopes } from './input.js';
import * as twins from './loops.js';
import { toTimeline } from './timeline.js';

/** The moments at which the opponent has a choice, in order. The last is the end of time. */
export interface Stops {
  readonly count: number;
  /** What the collector takes here (0 if nothing), and the stop at which he is then free again. */
  readonly gain: Int32Array;
  readonly resume: Int32Array;
  /** The disturbances that hold him until the next stop. Inexact where that is over the budget. */
  readonly gap: Int32Array;
  /** The row of the table that each stop uses, of `rows` in all. */
  readonly rowOf: Int32Array;
  readonly rows: number;
  momentOf(stop: number): number;
}

export function findStops(instance: Envelopes): Stops {
  const { slots, opens, closes, busyUntil, firstMoment } = toTimeline(instance);
  const { budget } = instance;
  const envelopes = opens.length;
  // Once the picks are known the envelopes are done with, and their four arrays hold the stops.
  const shared = ints(Math.max(envelopes, slots + 2));
  const { a, b, c, d, links, levels, picks, length, loops } = workspace(twins, {
    a: shared,
    b: shared,
    c: shared,
    d: shared,
    links: shared,
    levels: ints(32),
    picks: floats(slots + 2),
    length: ints(slots + 2),
  });
  a.set(opens);
  b.set(closes);
  c.set(busyUntil);
  d.set(instance.coins);
  loops.findPicks(envelopes, slots, a, b, c, d, levels, links, picks);

  length.fill(1);
  for (let slot = 1; firstMoment && slot <= slots; slot++) {
    length[slot] = Math.min(firstMoment[slot + 1] - firstMoment[slot], budget + 1);
  }
  const count = loops.listStops(slots, budget, picks, length, links.fill(0), a, b, c, d);
  const [slotOf, gain, resume, gap] = [a, b, c, d].map((column) => column.slice(0, count));
  const rows = loops.assignRows(count, c, links, length, a);
  const momentOf = (stop: number): number => (firstMoment ? firstMoment[slotOf[stop]] : slotOf[stop]);
  return { count, gain, resume, gap, rowOf: a.slice(0, count), rows, momentOf };
}
