import type { Alternatives } from "../../document/resolved.ts";
import type { Context } from "./context.ts";
import { writeNested } from "./context.ts";
import { content, embed } from "./syntax.ts";

/** The turns lie one upon another, in a block as tall as the tallest. */
export function writeAlternatives({ children }: Alternatives, context: Context): string {
  const turns = children.map((turn) => content(writeNested([turn], { ...context, canBreak: false })));
  return embed(`lit-alternatives(${turns.join(", ")})`);
}
