import type { Nodes } from "mdast";
import type { Frame } from "../../document/resolved.ts";
import { isRawTex } from "../../document/tree.ts";
import { descendants } from "../nodes.ts";
import { estimate, fittedSize, SMALLEST_READABLE } from "./estimate.ts";
import type { Room } from "./paper.ts";

/** A frame's title, and what stands under it. */
export function partsOf({ children }: Frame): {
  heading: Extract<Nodes, { type: "heading" }> | undefined;
  body: Nodes[];
} {
  const [first, ...rest] = children;
  return first?.type === "heading" ? { heading: first, body: rest } : { heading: undefined, body: children };
}

/** The first step, and each at which something takes or gives up room. */
export function stepsToMeasure({ children, stepCount }: Frame): number[] {
  const steps = new Set([1]);
  for (const node of descendants(children)) {
    const ranges = node.data?.reveals?.flatMap((reveal) => (reveal.kind === "only" ? reveal.steps : [])) ?? [];
    for (const { from, to = 0 } of ranges) steps.add(from).add(to + 1);
    if ((isRawTex(node) || node.type === "formula") && /\\(only|alt|temporal)\b|onlyenv/.test(node.value)) {
      for (let step = 2; step <= stepCount; step++) steps.add(step);
    }
  }
  return [...steps].filter((step) => step <= stepCount).sort((a, b) => a - b);
}

/** What to tell the author, if fitting the frame to its slide leaves type that is too small to read. */
export function smallTypeWarning(frame: Frame, breaks: boolean, room: Room): string | undefined {
  const { body } = partsOf(frame);
  const sizeByWidth = (): number => estimate(body, room.width, frame.stepCount).size;
  const fitted = breaks ? sizeByWidth() : fittedSize(body, room.width, room.height, stepsToMeasure(frame));
  if (fitted >= SMALLEST_READABLE) return undefined;
  const depths = body.flatMap((node) => (node.type === "block" ? node.children[0].depth : []));
  const [depth] = depths.toSorted();
  const remedy =
    sizeByWidth() < SMALLEST_READABLE
      ? "shorten its widest lines"
      : depth && depths.length > 1
        ? `its ${"#".repeat(depth)} headings are blocks on one slide, and slide-level: ${depth} would give each its own`
        : "split it, or mark it {.allowframebreaks}";
  return `to fit, this frame shrinks to type of about ${fitted.toFixed(1)}pt, too small to read; ${remedy}`;
}
