import { listed } from '../../base/words.js';
import type { OutputReader } from '../../contest/judging/output-reader.js';
import type { Envelopes, EnvelopesSolution } from './types.js';

export function outputFault(_instance: Envelopes, best: EnvelopesSolution, output: OutputReader): string | undefined {
  const total = output.integer('the total');
  output.end();
  if (total === best.total) return undefined;
  if (total < best.total)
    return `${total} is given, but the collector gets at least ${best.total}, whatever is disturbed`;
  const disturbed = best.proof?.disturbed ?? [];
  const how = disturbed.length === 0 ? 'left alone' : `disturbed at ${listed(disturbed)}`;
  return `${total} is given, but ${how}, the collector gets only ${best.total}`;
}
