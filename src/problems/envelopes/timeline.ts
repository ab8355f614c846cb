import type { Numbers } from '../../contest/io/field.js';
import { TALLY } from '../../kernel/sort.js';
import { floats, ints, workspace } from '../../kernel/workspace.js';
import type { Envelopes } from './input.js';
import * as twins from './loops.js';

/** Time in slots from 1 to `slots`, no more than four an envelope. Nothing opens, closes or ends inside a slot. */
export interface Timeline {
  readonly slots: number;
  readonly opens: Numbers;
  readonly closes: Numbers;
  readonly busyUntil: Numbers;
  /** The first moment of each slot, and of the one after the last. Absent where each moment is its own slot. */
  readonly firstMoment?: Float64Array;
}

export function toTimeline({ moments, opens, closes, busyUntil }: Envelopes): Timeline {
  const count = opens.length;
  if (moments <= 4 * count) return { slots: moments, opens, closes, busyUntil };

  const { cuts, order, spare, tally, loops } = workspace(twins, {
    cuts: floats(3 * count),
    order: ints(3 * count),
    spare: ints(3 * count),
    tally: ints(TALLY),
  });
  for (let i = 0; i < count; i++) {
    cuts[i] = opens[i];
    cuts[count + i] = closes[i] + 1;
    cuts[2 * count + i] = busyUntil[i] + 1;
  }
  loops.sortByKey(cuts, cuts.length, moments + 1, order, spare, tally);
  const firstMoment = new Float64Array(cuts.length + 2);
  const slotOf = new Uint32Array(cuts.length);
  let slot = 0;
  for (let i = 0; i < order.length; i++) {
    const cut = order[i];
    if (cuts[cut] > firstMoment[slot]) firstMoment[++slot] = cuts[cut];
    // An opening starts its slot; the other two cuts come just after theirs.
    slotOf[cut] = cut < count ? slot : slot - 1;
  }
  return {
    slots: Math.max(0, slot - 1),
    opens: slotOf.subarray(0, count),
    closes: slotOf.subarray(count, 2 * count),
    busyUntil: slotOf.subarray(2 * count),
    firstMoment,
  };
}
