import { setFlagsFromString } from 'node:v8';

/**
 * A large plan is over in a second, much of it spent waiting for V8's optimiser and growing the young heap.
 * Smaller compilations and quicker growth save about 7%. Only Node 20's V8 was measured, so no other is touched.
 */
export function tuneV8(): void {
  if (!process.versions.v8.startsWith('11.3.')) return;
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
  setFlagsFromString('--no-turbo-loop-peeling');
  setFlagsFromString('--semi-space-growth-factor=16');
}
