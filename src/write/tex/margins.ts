// A frame's footer and asides.
import type { PhrasingContent } from "mdast";
import { footerOfDeck, hasFooters } from "../../document/frames/margins.ts";
import type { Div } from "../../document/syntax.ts";
import { formatSteps } from "../../scene/steps.ts";
import { type Context, lines } from "./context.ts";
import { writeTitle } from "./inlines.ts";
import { writeNested } from "./nested.ts";
import { hasOwnLook, isMetropolis } from "./preamble/theme.ts";
import { within } from "./reveals.ts";

export const writeFooter = (footer: PhrasingContent[], context: Context): string =>
  `\\litfooter{${writeTitle(footer, context, 0.73)}}`;

/** What gives every frame the deck's footer. Our own foot has room for one, and any other gains a line. */
export function deckFooter(context: Context): string {
  const { job } = context;
  const footer = footerOfDeck(job.metadata);
  if (!hasFooters(job.tree, job.metadata)) return "";
  const hasRoom = hasOwnLook(job) && !job.options.fragment && !job.setUp.tex.includes("{footline}");
  const place = hasRoom ? "\\litfooterroom" : isMetropolis(job) ? "\\litframefooter" : "\\litfooterline";
  job.pictures.keep = true;
  const words = footer && job.fromKey("footer", writeFooter(footer, context));
  job.pictures.keep = false;
  return job.withSetUp(lines(place, words));
}

export function writeAside(aside: Div, context: Context): string {
  const inner = { ...within(aside, context), canBreak: false };
  const anchor = context.job.anchors.place(aside.attributes.id);
  return `${context.job.mark(aside)}\\litaside<${formatSteps(inner.steps)}>{${anchor}${writeNested(aside.children, inner)}}`;
}
