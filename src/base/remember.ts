const MOST_REMEMBERED = 1 << 14;

/** Keeps a pure function's recent results, since a table repeats its dates, prices and rates many times over. */
export function remembering<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    const remembered = known.get(key);
    if (remembered !== undefined) return remembered;
    if (known.size === MOST_REMEMBERED) known.clear();
    const value = compute(key);
    if (value !== undefined) known.set(key, value);
    return value;
  };
}
