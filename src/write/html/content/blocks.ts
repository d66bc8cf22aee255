import type { Element } from "hast";
import { CALLOUT_LOOKS } from "../../../document/frames/callouts.ts";
import type { Block } from "../../../document/resolved.ts";
import { attributesOf } from "../../../document/tree.ts";
import type { Context } from "../context.ts";
import { addProperties, h, lines } from "../hast.ts";
import { propertiesOf } from "./attributes.ts";
import { convertNested } from "./nested.ts";

export function convertBlock({ kind, callout, children: [title, ...body] }: Block, context: Context): Element {
  const words = title.children.length > 0 && convertNested(title.children, context);
  if (!callout) {
    const heading = words && h("h3", { id: attributesOf(title).id }, words);
    return h(`div.lit-block.lit-${kind}-block`, {}, lines(heading, convertNested(body, context)));
  }
  const { colour, sign } = CALLOUT_LOOKS[callout.kind];
  // Nobody unfolds anything in a talk, so a slide shows it all.
  const folds = callout.collapse !== undefined && !context.isDeck;
  const dataSign = callout.hasIcon ? sign : undefined;
  const heading = words && h(`${folds ? "summary" : "p"}.lit-callout-title`, { dataSign }, words);
  const panel = h(
    `${folds ? "details" : "div"}.lit-block.lit-${colour}-block`,
    folds ? { open: callout.collapse === "open" } : { role: "note" },
    lines(heading, convertNested(body, context)),
  );
  const classes = attributesOf(title).classes.filter((name) => name !== "unlisted" && name !== "unnumbered");
  return addProperties(panel, { ...propertiesOf(title), className: classes });
}
