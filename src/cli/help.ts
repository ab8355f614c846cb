// Wording that all commands share. It imports no problem, so `stock` starts without them.
import { closest, distance } from 'fastest-levenshtein';
import { quote } from '../base/quote.js';
import { Failure } from './failure.js';

/** An error for a name that is not among `known`, with the nearest one if it is near. */
export function unknownName(kind: string, name: string, known: readonly string[]): Failure {
  const nearest = closest(name.toLowerCase(), known);
  const isNear = distance(name.toLowerCase(), nearest) <= Math.max(2, nearest.length / 2);
  const suggestion = isNear ? ` Did you mean ${nearest}?` : '';
  return new Failure(`there is no ${kind} ${quote(name)}.${suggestion} Choose from: ${known.join(', ')}`);
}

export function examples(...lines: string[]): string {
  return `\nExample${lines.length > 1 ? 's' : ''}:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}
