/**
 * Remembers what a pure function gives for up to `most` keys, and works out any others each time, so that a process
 * that lives long does not grow. The first keys stay: replacing them would keep each of a million values alive long
 * enough to be hard to collect. `detail` goes to `make`, and must not change what it returns for a key.
 */
export function memo<Key, Value, Detail = void>(
  most: number,
  make: (key: Key, detail: Detail) => Value,
): (key: Key, detail: Detail) => Value {
  const known = new Map<Key, Value>();
  return (key, detail) => {
    if (known.has(key)) return known.get(key)!;
    const value = make(key, detail);
    if (known.size < most) known.set(key, value);
    return value;
  };
}
