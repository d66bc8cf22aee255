// Blocks inside something else.
import type { Nodes } from "mdast";
import { formatSteps } from "../../scene/steps.ts";
import { loneDisplay } from "../nodes.ts";
import type { Context } from "./context.ts";

export const writeNested = (nodes: readonly Nodes[], context: Context): string => context.writeBlocks(nodes, context);

/** The blocks of a frame, a column or a panel, with no space above the first. */
export function writeBoxed(nodes: readonly Nodes[], context: Context): string {
  const tex = writeNested(nodes, context);
  const [first] = nodes;
  const isText =
    first?.type === "paragraph" && !loneDisplay(first) && !first.data?.reveals?.some(({ kind }) => kind === "only");
  return isText ? `\\litfirst ${tex}` : tex;
}

/** Writes something whose footnotes leave marks, and gives what must come before it and the texts that follow it. */
export function withFootnotes(
  context: Context,
  write: (context: Context) => string,
): { before: string; tex: string; texts: string } {
  const footnotes: Context["footnotes"] = [];
  const tex = write({ ...context, footnotes });
  const texts: string[] = [];
  // The list grows meanwhile if a footnote has footnotes.
  for (const [index, { node, steps }] of footnotes.entries()) {
    const overlay = formatSteps(steps) === "1-" ? "" : `<${formatSteps(steps)}>`;
    const body = writeNested(node.children, { ...context, footnotes, steps, canBreak: false });
    // In a frame that breaks, each waits for the slide that has its mark.
    const keep = context.canBreak && context.notes ? `\\litkeepnote{${index + 1}}` : "";
    texts.push(`${context.job.mark(node)}\\litnotetext{${index + 1}}${overlay}{${body}}${keep}`);
  }
  return { before: texts.length > 0 ? `\\litnotes{${texts.length}}` : "", tex, texts: texts.join("%\n") };
}
