import { inspect, types } from "node:util";

/** The name that a program's bundle has in stack traces. */
export const PROGRAM_URL = "lit-diagrams:program";

/** Something that a program threw, as plain data. */
export interface Thrown {
  name?: string;
  message: string;
  /** Where in the bundle it passed through, innermost first. Columns count from 0. */
  frames: { line: number; column: number }[];
}

export function describeThrown(value: unknown): Thrown {
  if (!types.isNativeError(value)) {
    return { message: `the program threw ${inspect(value, { breakLength: Number.POSITIVE_INFINITY })}`, frames: [] };
  }
  const positions = String(value.stack).matchAll(new RegExp(`${PROGRAM_URL}:(\\d+):(\\d+)`, "g"));
  const frames = [...positions].map(([, line, column]) => ({ line: Number(line), column: Number(column) - 1 }));
  // Node names the importing module in some messages, and ours is a very long data URL.
  const message = String(value.message).replace(/data:text\/javascript[^\s"']*/g, "the document");
  return { name: value.name, message, frames };
}
