import { pathToFileURL } from 'node:url';
import type { Library } from '../src/contest/library.js';
import type * as Daywise from '../src/index.js';

export type Name = 'milk' | 'change' | 'envelopes';

const built: typeof Daywise = await import(pathToFileURL('dist/esm/index.js').href);

export const libraryOf = (name: Name): Library<unknown, object> => built[name] as Library<unknown, object>;
export const problemOf = (shape: string): Name => shape.split('-')[0] as Name;

/** The output of a solution whose proof holds. */
export function provedOutput(name: Name, input: Uint8Array): Buffer {
  const library = libraryOf(name);
  const instance = library.parse(input);
  const solution = library.solve(instance, { proof: true });
  const { verdict, reason } = library.verify(instance, solution);
  if (verdict !== (name === 'envelopes' ? 'reached' : 'optimal')) throw new Error(`${name}: ${reason}`);
  return Buffer.from(library.format(solution));
}
