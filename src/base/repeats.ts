/** FNV-1a. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15);
}

/**
 * All the things that share their key with another, and a few that do not, in their order.
 * Where most keys stand once, sifting them out first is much quicker than a map of them all.
 */
export function maybeRepeated<Thing>(things: readonly Thing[], keyOf: (thing: Thing) => string): Thing[] {
  const counts = new Uint8ClampedArray(2 ** Math.ceil(Math.log2(8 * things.length + 1)));
  const slots = things.map((thing) => hashOf(keyOf(thing)) & (counts.length - 1));
  for (const slot of slots) counts[slot]++;
  return things.filter((_, at) => counts[slots[at]] > 1);
}
