import { nodeOf } from "../../diagram/core/node.ts";
import type { Diagram } from "../../diagram/diagram.ts";
import type { Font, FontName } from "../../diagram/text/fonts/font.ts";
import { text } from "../../diagram/text/text.ts";

/** Text, or any diagram in its place, such as a formula. */
export type Words = string | number | Diagram;

/** Sets words, centred on the origin. Text wraps to `width`. */
export type Letterer = (words: Words, width?: number) => Diagram;

/** All of a plot's words are one unit to the em: a document sizes a figure by its smallest text. */
export function lettererFor(font: FontName | Font): Letterer {
  return (words, width) => {
    if (typeof words === "string" || typeof words === "number") {
      const line = text(words).font(font);
      return width !== undefined && line.width > width ? line.wrap(width) : line;
    }
    nodeOf("plot", words);
    return words.center();
  };
}
