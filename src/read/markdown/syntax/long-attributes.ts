// A heading or a div whose attributes go on over further lines.
import type { Heading } from "mdast";
import type { Attributes } from "../../../document/syntax.ts";
import { readAttributes } from "../attributes.ts";
import { interim } from "../nodes.ts";
import type { BlockRule, Lines } from "./block.ts";
import { isBlank, sliceLine } from "./reading.ts";

const MOST_LINES = 50;

/** The attributes that the first line opens and a later line ends with, and where they start. */
function longAttributes(lines: Lines): { attributes: Attributes; start: number; lineCount: number } | undefined {
  let { text } = lines.first;
  const start = text.lastIndexOf("{");
  if (start < 0 || text.includes("}", start)) return undefined;
  for (let index = 1; index < MOST_LINES && !isBlank(lines.at(index)); index++) {
    text += ` ${lines.at(index)?.text.trim()}`;
    const read = text.endsWith("}") ? readAttributes(text, start) : undefined;
    if (read?.end === text.length) return { attributes: read.attributes, start, lineCount: index + 1 };
  }
  return undefined;
}

export const longAttributesBlock: BlockRule = {
  openings: ["#", ":"],
  match(lines) {
    const { first, reading } = lines;
    const [opening, hashes] = /^ *(?:(#{1,6})[ \t]|:{3,}[ \t]*(?=\{))/.exec(first.text) ?? [];
    const found = opening && longAttributes(lines);
    if (!found) return undefined;
    const { attributes, start, lineCount } = found;
    if (!hashes) return { lineCount, build: () => interim({ type: "divFence", value: first.text.trim(), attributes }) };
    const build = (): Heading => ({
      type: "heading",
      depth: hashes.length as Heading["depth"],
      children: reading.inlines([sliceLine(first, opening.length, start)]),
      attributes,
    });
    return { lineCount, build };
  },
};
