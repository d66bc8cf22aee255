import type { Node, Nodes } from "mdast";
import type { Footnote } from "../../document/syntax.ts";
import { intersectionOfSteps, type Steps } from "../../scene/steps.ts";
import type { TypstJob } from "./job.ts";
import { atSteps, colour, embed } from "./syntax.ts";

/** Where a node stands. */
export interface Context {
  job: TypstJob;
  /** Blocks hold one another, so the writer of each kind is handed the writer of all. */
  writeBlocks(nodes: readonly Nodes[], context: Context, label?: string): string;
  /** About how long the line is, in points. */
  width: number;
  /** When it shows. */
  steps: Steps;
  /** How many lists and quotations are open, and how many of those are lists. */
  depth: number;
  listDepth: number;
  /** Whether it may run over pages. */
  canBreak: boolean;
  /** In a title or a cell, where a displayed formula stays in its line. */
  isOneLine?: boolean;
  /** A second copy of a title, without links, pictures or footnotes. */
  isCopy?: boolean;
  /** Where footnotes leave only their marks, as on a slide that is fitted, they are gathered here. */
  footnotes?: { node: Footnote; steps: Steps; number: number }[] | undefined;
  /** On a slide, the speaker's notes are gathered here. */
  spoken?: string[];
  sizedClaim?: number | undefined;
}

export const writeNested: Context["writeBlocks"] = (nodes, context, label) =>
  context.writeBlocks(nodes, context, label);

export function within(node: Node, context: Context): Context {
  const reveals = node.data?.reveals;
  if (!reveals) return context;
  return { ...context, steps: reveals.reduce((all, { steps }) => intersectionOfSteps(all, steps), context.steps) };
}

/** Markup that shows only when its node does. */
export const revealed = (node: Node, markup: string): string =>
  (node.data?.reveals ?? []).reduce(
    (inner, { kind, steps }) => embed(`lit-${kind}(${atSteps(steps)})[${inner}]`),
    tinted(node, markup),
  );

function tinted({ data }: Node, markup: string): string {
  const tint = data?.effect?.tint;
  return tint ? embed(`[#set text(fill: ${colour(tint.colour)}) if ${atSteps(tint.steps)};${markup}]`) : markup;
}
