import type { Choices } from './choices.js';
import type { Envelopes, EnvelopesProof } from './input.js';
import type { Stops } from './stops.js';

/** Follows the table's choices from the first stop, and names the moments disturbed and the envelopes taken. */
export function trace(instance: Envelopes, stops: Stops, choices: Choices): Omit<EnvelopesProof, 'totalByBudget'> {
  const disturbed: number[] = [];
  // A busy span ends only one take, so its end tells which take an envelope could be.
  const takeEnding = new Map<number, { envelope: number; at: number; coins: number }>();
  for (let stop = 0; stop < stops.count - 1; ) {
    const at = stops.momentOf(stop);
    if (choices.blocks(stop, instance.budget - disturbed.length)) {
      for (let held = 0; held < stops.gap[stop]; held++) disturbed.push(at + held);
      stop++;
    } else {
      const coins = stops.gain[stop];
      stop = stops.resume[stop];
      if (coins > 0) takeEnding.set(stops.momentOf(stop) - 1, { envelope: 0, at, coins });
    }
  }
  const { opens, closes, busyUntil, coins } = instance;
  for (let i = opens.length - 1; i >= 0; i--) {
    const take = takeEnding.get(busyUntil[i]);
    if (take && take.coins === coins[i] && opens[i] <= take.at && take.at <= closes[i]) take.envelope = i + 1;
  }
  return { disturbed, taken: Array.from(takeEnding.values(), ({ envelope, at }) => ({ envelope, at })) };
}
