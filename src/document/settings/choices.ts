import { flag, type ValueType } from "./value-types.ts";

/** The words that a setting takes, if it takes only some. Its type's name lists them for the manual. */
export function choicesOf(type: ValueType<unknown>): string[] {
  return type === flag ? ["true", "false"] : (/^one of (.*)/.exec(type.name)?.[1]?.split(", ") ?? []);
}
