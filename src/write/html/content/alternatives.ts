import type { Element } from "hast";
import type { Alternatives } from "../../../document/resolved.ts";
import type { Context } from "../context.ts";
import { addProperties, h, lines } from "../hast.ts";
import { convertNested } from "./nested.ts";

/** On a page the last turn shows, and the reader can step back through the others. */
export function convertAlternatives({ children, morph }: Alternatives, context: Context): Element {
  const turns = (convertNested(children, context) as Element[]).map((turn, index) =>
    addProperties(turn, { className: ["lit-turn"], hidden: !context.isDeck && index < children.length - 1 }),
  );
  const stack = h(`div.lit-alternatives${morph ? ".lit-morph" : ""}`, {}, lines(turns));
  return context.isDeck ? stack : h("div.lit-stepped", {}, stack);
}
