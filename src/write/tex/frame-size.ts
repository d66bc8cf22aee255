// What raw TeX and the limits of TeX mean for the size of a frame.

import type { Nodes } from "mdast";
import { fail } from "../../document/messages.ts";
import type { Frame } from "../../document/resolved.ts";
import { definitionsIn } from "../../document/tex-macros/definitions.ts";
import { childrenOf, isRawTex } from "../../document/tree.ts";
import { MOST_STEPS } from "../../scene/steps.ts";
import { descendants } from "../nodes.ts";
import { TALLEST_WHOLE } from "../sizing/breaking.ts";
import { estimate } from "../sizing/estimate.ts";
import type { Room } from "../sizing/paper.ts";
import type { TexJob } from "./job.ts";

/** TeX has no length above 16,383 points. Estimates are rough, so no frame that it is given comes near that. */
const TALLEST = 10_500;
const WHOLE_PAGE = /height\s*=\s*(1[.\d]*)?\\paperheight|\\makebox.*=\s*\\paperwidth|current page|\{textblock/;

/** Raw overlays count too, as far as they name their steps. */
export function lastStepOf(frame: Frame): number {
  const overlays = descendants([frame]).flatMap(
    (node) => (isRawTex(node) && node.value.match(/(?<=[a-z}[]<)[-+,\d ]+(?=[|>])/g)) || [],
  );
  const steps = overlays
    .flatMap((overlay) => overlay.match(/\d{1,3}|\+/g) ?? [])
    .map((step) => Number(step) || MOST_STEPS);
  return steps.reduce((most, step) => Math.max(most, step), frame.stepCount);
}

/** Whether raw TeX, or a macro in it, lays something out on the whole page. Shrinking would only displace that. */
export function coversPage(body: Nodes[], job: TexJob, room: Room): boolean {
  const tex = descendants(body)
    .flatMap((node) => (isRawTex(node) ? node.value : []))
    .join("\n");
  const bodies = [...definitionsIn(tex === "" ? "" : job.setUp.tex)].flatMap(({ macro }) =>
    macro && tex.includes(`\\${macro.name}`) ? macro.body : [],
  );
  return [tex, ...bodies].some((each) => WHOLE_PAGE.test(each)) && estimate(body, room.width).height <= room.height;
}

/** The body, halved again and again until TeX can measure each part. */
export function measurableParts(frame: Frame, body: Nodes[], job: TexJob, room: Room): Nodes[][] {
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
