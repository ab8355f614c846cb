import type { OutputReader } from '../../contest/judging/output-reader.js';
import type { Change, ChangeSolution } from './types.js';
import { paymentFault } from './verify.js';

export function outputFault(instance: Change, best: ChangeSolution, output: OutputReader): string | undefined {
  const total = output.integer('the total');
  const notes = new Float64Array(instance.bills.length);
  const coins = new Float64Array(instance.bills.length);
  for (let day = 0; day < notes.length; day++) {
    notes[day] = output.integer('the notes paid on day', day + 1);
    coins[day] = output.integer('the coins paid on day', day + 1);
  }
  output.end();
  const fault = paymentFault(instance, total, notes, coins);
  return fault ?? (total > best.total ? `legal, but it costs ${total} where ${best.total} is enough` : undefined);
}
