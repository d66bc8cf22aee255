// A heading or a div whose attributes go on over further lines.
import type { Heading } from "mdast";
import { attributesOverLines } from "../attributes.ts";
import { interim } from "../nodes.ts";
import type { BlockRule } from "./block.ts";
import { sliceLine } from "./reading.ts";

export const longAttributesBlock: BlockRule = {
  openings: ["#", ":"],
  match(lines) {
    const { first, reading } = lines;
    const [opening, hashes] = /^ *(?:(#{1,6})[ \t]|:{3,}[ \t]*(?=\{))/.exec(first.text) ?? [];
    const found = opening && attributesOverLines(first.text, (index) => lines.at(index)?.text);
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
