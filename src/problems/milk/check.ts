import type { OutputReader } from '../../contest/judging/output-reader.js';
import type { Milk, MilkSolution } from './types.js';
import { purchaseFault } from './verify.js';

export function outputFault(instance: Milk, best: MilkSolution, output: OutputReader): string | undefined {
  const count = output.integer('the number of cartons bought, or -1');
  if (count < -1 || count > instance.shop.length) {
    return `the count is ${count}, but it must be -1, or from 0 to the shop's ${instance.shop.length}`;
  }
  const bought = new Float64Array(Math.max(0, count));
  for (let i = 0; i < count; i++) bought[i] = output.integer('the shop position of purchase', i + 1);
  output.end();

  if (!best.feasible) {
    return count === -1 ? undefined : `the answer is -1: in the fridge alone, ${purchaseFault(instance, [])}`;
  }
  if (count === -1) return `-1 is given, but the fridge alone wastes nothing, and ${best.count} can be bought`;
  return purchaseFault(instance, bought) ?? (count < best.count ? `legal, but ${best.count} can be bought` : undefined);
}
