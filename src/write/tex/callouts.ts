import { CALLOUT_LOOKS, type Callout } from "../../document/frames/callouts.ts";
import type { Block } from "../../document/resolved.ts";
import { idOf } from "../nodes.ts";
import { type Context, environment, lines, narrowed } from "./context.ts";
import { writeHeading } from "./inlines.ts";
import { withFootnotes, writeNested } from "./nested.ts";

export function signOf({ kind, hasIcon }: Callout): string {
  const { sign } = CALLOUT_LOOKS[kind];
  return hasIcon ? `\\litsign{${sign === "✓" ? "\\(\\checkmark\\)" : sign}}` : "";
}

export const colourOf = ({ kind }: Callout): string => `lit${CALLOUT_LOOKS[kind].colour}`;

/** A callout in any class of document. It is a box, so its footnotes follow it. */
export function writeCalloutOnPaper({ children: [title, ...body] }: Block, callout: Callout, context: Context): string {
  const write = (outer: Context): string => {
    const inner = { ...narrowed(outer, outer.width - 18), canBreak: false, depth: outer.depth + 1 };
    const words = signOf(callout) + writeHeading(title.children, inner, 1.1);
    const panel = environment(`litcallout{${colourOf(callout)}}{${words}}`, writeNested(body, inner));
    return context.job.anchors.place(idOf(title)) + panel;
  };
  if (context.footnotes) return write(context);
  const { before, tex, texts } = withFootnotes(context, write);
  return lines(before, tex, texts);
}
