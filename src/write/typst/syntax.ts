import { decimal } from "../../backends/shared/output.ts";
import type { Length } from "../../document/length.ts";
import type { Steps } from "../../scene/steps.ts";

type Optional = string | false | undefined;

export const lines = (...parts: Optional[]): string => parts.filter(Boolean).join("\n");

export const array = (items: readonly string[]): string => `(${items.join(", ")}${items.length === 1 ? "," : ""})`;

/** Named arguments. Those without a value are left out. */
export const named = (values: Record<string, Optional | true | number>): string[] =>
  Object.entries(values).flatMap(([name, value]) =>
    value === undefined || value === false ? [] : `${name}: ${value}`,
  );

/** A call in code. */
export const call = (name: string, ...args: (string | string[])[]): string => `${name}(${args.flat().join(", ")})`;

/** Code in markup. The semicolon keeps the text after it from being read as more of it. */
export const embed = (code: string): string => `#${code};`;

/** Blocks as one value. The blank line makes even a single line of text a paragraph. */
export const content = (blocks: string): string => `[\n${blocks}\n\n]`;

export const colour = (hex: string): string => `rgb("#${hex}")`;

export const length = ({ unit, value }: Length): string =>
  unit === "share" ? `${decimal(Math.min(1, value) * 100)}%` : `${decimal(Math.min(value, 10_000))}pt`;

/** Whether the current step is one of these. */
export function atSteps(steps: Steps): string {
  const tests = steps.map(({ from, to }) => {
    if (to === from) return `s.step == ${from}`;
    if (to === undefined) return from === 1 ? "true" : `s.step >= ${from}`;
    return from === 1 ? `s.step <= ${to}` : `s.step >= ${from} and s.step <= ${to}`;
  });
  return tests.join(" or ") || "false";
}
