import { groupEnd } from "../../document/tex-macros/groups.ts";
import type { Cursor } from "./reading.ts";

/** One of a chunk's options, with the index at which it and its value are written. */
export interface Option {
  name: string;
  index: number;
  value?: { from: number; to: number };
}

const NAME = /[\s,]*(?:(\])|([a-zA-Z][\w:-]*)[ \t]*(=\s*)?)/y;
const QUOTED = /"[^"]*"/y;
/** Up to the next comma or bracket, or to a space before the next `name=`. */
const BARE = /(?:[^,\]\s]|[ \t](?![ \t]|[a-zA-Z]+=))*/y;

/** Reads `[name, name=value, name={value}]` and moves past it. If that is not what follows, it gives nothing. */
export function readOptions(cursor: Cursor): Option[] | undefined {
  const start = cursor.index;
  const options: Option[] = [];
  for (let found = cursor.skip(/[ \t]*\[/y) && cursor.skip(NAME); found; found = cursor.skip(NAME)) {
    const [whole, end, name = "", equals] = found;
    if (end) return options;
    options.push({ name, index: found.index + whole.indexOf(name), value: equals ? readValue(cursor) : undefined });
  }
  cursor.index = start;
  return undefined;
}

function readValue(cursor: Cursor): Option["value"] {
  const from = cursor.index;
  if (cursor.text[from] === "{")
    cursor.index = groupEnd(cursor.text, from) ?? cursor.fail("this { is never closed", from);
  else if (!cursor.skip(QUOTED)) return { from, to: from + (cursor.skip(BARE)?.[0].trimEnd().length ?? 0) };
  return { from: from + 1, to: cursor.index - 1 };
}
