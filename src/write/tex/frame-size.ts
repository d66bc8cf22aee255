// Whether a frame shrinks or runs over several slides.

import type { Nodes } from "mdast";
import { fail } from "../../document/messages.ts";
import type { Frame } from "../../document/resolved.ts";
import { childrenOf, isRawTex } from "../../document/tree.ts";
import { descendants } from "../nodes.ts";
import { estimate, fittedSize, SMALLEST_READABLE } from "./estimate.ts";
import type { Job } from "./job.ts";

/** TeX has no length above 16,383 points. Estimates are rough, so no frame that it is given comes near that. */
const TALLEST_WHOLE = 5000;
const TALLEST = 10_500;

/** About how much room a frame's body has, in points. */
export interface Room {
  width: number;
  height: number;
}

/** The first step, and each at which something takes or gives up room. */
export function stepsToMeasure({ children, stepCount }: Frame): number[] {
  const steps = new Set([1]);
  for (const node of descendants(children)) {
    const ranges = node.data?.reveals?.flatMap((reveal) => (reveal.kind === "only" ? reveal.steps : [])) ?? [];
    for (const { from, to = 0 } of ranges) steps.add(from).add(to + 1);
    if (isRawTex(node) && /\\(only|alt|temporal)\b|onlyenv/.test(node.value)) {
      for (let step = 2; step <= stepCount; step++) steps.add(step);
    }
  }
  return [...steps].filter((step) => step <= stepCount).sort((a, b) => a - b);
}

/** Says whether the frame runs over several slides, and warns of what that or shrinking costs. */
export function mustBreak(frame: Frame, body: Nodes[], mayBreak: boolean, job: Job, room: Room): boolean {
  const { height, size } = estimate(body, room.width, frame.stepCount);
  if (!mayBreak && height > TALLEST_WHOLE) {
    job.warn("this frame is far too long for one slide, so it runs over several, without steps", frame);
    return true;
  }
  const hasSteps = frame.stepCount > 1;
  // Beamer cannot give a frame both steps and breaks, so one that needs no break keeps its steps.
  const breaks = mayBreak && (!hasSteps || height > room.height || descendants(body).some(isPageBreak));
  if (breaks && hasSteps) {
    job.warn("a frame that runs over several slides shows only its last step; split it to keep the steps", frame);
  }
  const fitted = breaks ? size : fittedSize(body, room.width, room.height, stepsToMeasure(frame));
  if (fitted < SMALLEST_READABLE) {
    const remedy = size < SMALLEST_READABLE ? "shorten its widest lines" : "split it, or mark it {.allowframebreaks}";
    job.warn(`to fit, this frame shrinks to type of about ${fitted.toFixed(1)}pt, too small to read; ${remedy}`, frame);
  }
  return breaks;
}

const isPageBreak = (node: Nodes): boolean => isRawTex(node) && /\\(framebreak|newpage|pagebreak)\b/.test(node.value);

/** The body, halved again and again until TeX can measure each part. */
export function measurableParts(frame: Frame, body: Nodes[], job: Job, room: Room): Nodes[][] {
  const { height } = estimate(body, room.width, frame.stepCount);
  const parts = height > TALLEST_WHOLE ? halves(body) : undefined;
  if (parts) return parts.flatMap((part) => measurableParts(frame, part, job, room));
  if (height > TALLEST) fail(job.file, "this frame holds more than TeX can measure; split it into several", frame);
  return [body];
}

function cut<Item>(items: Item[]): [Item[], Item[]] {
  const middle = Math.ceil(items.length / 2);
  return [items.slice(0, middle), items.slice(middle)];
}

/** Nothing if the nodes cannot be divided. */
function halves(nodes: Nodes[]): Nodes[][] | undefined {
  const [node] = nodes;
  if (!node || nodes.length > 1) return node && cut(nodes);
  if (node.type === "listing" && node.lines.length > 1) {
    const [first, second] = cut(node.lines);
    const firstNumber = node.firstNumber === undefined ? undefined : node.firstNumber + first.length;
    return [[{ ...node, lines: first }], [{ ...node, lines: second, firstNumber }]];
  }
  if (node.type === "table" && node.children.length > 2) {
    const head = node.children.slice(0, 1);
    return cut(node.children.slice(1)).map((rows) => [{ ...node, children: [...head, ...rows] }]);
  }
  if (node.type === "list" && node.children.length > 1) {
    const [first, second] = cut(node.children);
    return [[{ ...node, children: first }], [{ ...node, children: second, start: (node.start ?? 1) + first.length }]];
  }
  if (!["div", "blockquote", "paragraph", "definitionList"].includes(node.type)) return undefined;
  return halves(childrenOf(node))?.map((children) => [{ ...node, children } as Nodes]);
}
