export const EMPTY_HASH = 0x811c9dc5 | 0;

/** A step of FNV-1a. */
export const hashWith = (hash: number, code: number): number => Math.imul(hash ^ code, 0x01000193);

function hashOf(text: string): number {
  let hash = EMPTY_HASH;
  for (let at = 0; at < text.length; at++) hash = hashWith(hash, text.charCodeAt(at));
  return hash;
}

/** After so many slots a key is taken for a repeat, so no set of keys is slow. */
const MOST_PROBES = 16;

/**
 * All the things that share their key with another, and perhaps a few that do not, in their order.
 * Where most keys stand once, sifting them out first is much quicker than a map of them all.
 */
export function maybeRepeated<Thing>(things: readonly Thing[], keyOf: (thing: Thing) => string): Thing[] {
  const hashes = new Int32Array(things.length);
  const isRepeated = new Uint8Array(things.length);
  // For each slot, one more than the place of the first thing with its hash.
  const firsts = new Int32Array(2 ** Math.ceil(Math.log2(2 * things.length + 1)) + MOST_PROBES);
  const mask = firsts.length - MOST_PROBES - 1;
  things.forEach((thing, at) => {
    const hash = hashOf(keyOf(thing));
    hashes[at] = hash;
    const start = (hash ^ (hash >>> 15)) & mask;
    let slot = start;
    while (slot < start + MOST_PROBES && firsts[slot] > 0 && hashes[firsts[slot] - 1] !== hash) slot++;
    if (slot === start + MOST_PROBES) isRepeated[at] = 1;
    else if (firsts[slot] === 0) firsts[slot] = at + 1;
    else isRepeated[at] = isRepeated[firsts[slot] - 1] = 1;
  });
  return things.filter((_, at) => isRepeated[at] === 1);
}
