import { memo } from "../../scene/memo.ts";

/** Calls `make` once for each key in a render. Scenes share styles, outlines and bitmaps, so most are seen many times. */
export function remember<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  return memo(Infinity, make);
}

/** Remembers only the latest key, for styles: a run of shapes shares one, but a picture may have a million. */
export function rememberLast<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  let last: { key: Key; value: Value } | undefined;
  return (key) => {
    if (last?.key !== key) last = { key, value: make(key) };
    return last.value;
  };
}
