import { type Floats, type float, highestBit, type Ints, type int, lowBits } from '../../kernel/types.js';
import { spreadMaximum } from './vectors.js';

/** A pick is coins × this + its last busy slot, so the greater pick is the collector's choice. It stays below 2^53. */
const SLOT_RANGE: int = 1 << 23;

/**
 * Finds the collector's pick in every slot, or 0. Two blocks whose length is a power of two cover each envelope's
 * span; going from long blocks to short ones, each block hands its pick to its two halves.
 */
export function findPicks(
  count: int,
  slots: int,
  opens: Ints,
  closes: Ints,
  busyUntil: Ints,
  coins: Ints,
  firstOfLevel: Ints,
  nextOfLevel: Ints,
  picks: Floats,
): void {
  let top = 0;
  for (let i = 0; i < count; i++) {
    const level = highestBit(closes[i] - opens[i] + 1);
    // Lists count from 1, so that 0 ends them.
    nextOfLevel[i] = firstOfLevel[level];
    firstOfLevel[level] = i + 1;
    if (level > top) top = level;
  }
  for (let level = top; level >= 0; level--) {
    for (let i = firstOfLevel[level] - 1; i >= 0; i = nextOfLevel[i] - 1) {
      const pick = (coins[i] as float) * SLOT_RANGE + (busyUntil[i] as float);
      const second = closes[i] + 1 - (1 << level);
      if (pick > picks[opens[i]]) picks[opens[i]] = pick;
      if (pick > picks[second]) picks[second] = pick;
    }
    if (level > 0) spreadMaximum(picks, slots, 1 << (level - 1));
  }
}

/**
 * Lists the slots where the pick changes or a busy span has just ended, if the budget can bring the collector there
 * free. The last stop is the end of time. `length` gives each slot's moments. Returns how many stops there are.
 */
export function listStops(
  slots: int,
  budget: int,
  picks: Floats,
  length: Ints,
  arrival: Ints,
  slotOf: Ints,
  gain: Ints,
  resume: Ints,
  gap: Ints,
): int {
  let stops = 0;
  // One more than the most budget that can be left here; 0 where he cannot be free. `arrival` counts likewise.
  let left = budget + 1;
  let blocked = 0;
  for (let slot = 1; slot <= slots + 1; slot++) {
    const pick = picks[slot];
    const arriving = arrival[slot];
    if (arriving > left) left = arriving;
    if (slot === 1 || slot > slots || arriving > 0 || (left > 0 && pick !== picks[slot - 1])) {
      const freeAgain = pick === 0 ? 0 : (lowBits(pick) & (SLOT_RANGE - 1)) + 1;
      if (left > arrival[freeAgain]) arrival[freeAgain] = left;
      if (stops > 0) gap[stops - 1] = blocked;
      slotOf[stops] = slot;
      gain[stops] = lowBits(pick / SLOT_RANGE);
      resume[stops] = freeAgain;
      // Nothing arrives here any more, so the cell can name the stop.
      arrival[slot] = stops++;
      blocked = 0;
    }
    if (pick !== 0) left = left > length[slot] ? left - length[slot] : 0;
    if (blocked <= budget) blocked += length[slot];
  }
  for (let stop = 0; stop < stops; stop++) resume[stop] = resume[stop] === 0 ? stop + 1 : arrival[resume[stop]];
  return stops;
}
