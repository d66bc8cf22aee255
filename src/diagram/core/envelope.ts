import { NOWHERE } from "../../geometry/extent.ts";
import { isTooLarge, refuseIfTooLarge } from "./limits.ts";
import type { Node } from "./node.ts";

/** A lighter subtree is quicker to measure again than to remember, and shallow enough to recurse into. */
const LIGHT = 32;
const MOST_DIRECTIONS_REMEMBERED = 32;
/** Directions this close differ only by rounding. */
const SAME_DIRECTION = 1e-13;
/** A diagram too large to draw can still be measured, if what it remembers makes that quick. */
const MOST_STEPS_WHEN_TOO_LARGE = 500_000;

/** A node that is being measured along the unit vector (x, y), for a parent that needs `answer * factor + offset`. */
interface Question {
  readonly node: Node;
  readonly x: number;
  readonly y: number;
  readonly factor: number;
  readonly offset: number;
  asked: number;
  answer: number;
}

/**
 * A diagram's envelope: see `Extent.support`. Exact in every direction, and remembered by each large subtree,
 * so adding to a diagram costs only as much as what is added.
 */
export function supportOf(root: Node, rootX: number, rootY: number): number {
  const open: Question[] = [];
  let result = ask(open, root, rootX, rootY, 0);
  let steps = isTooLarge(root) ? MOST_STEPS_WHEN_TOO_LARGE : Number.POSITIVE_INFINITY;
  while (open.length > 0) {
    const question = open[open.length - 1]!;
    const { node, x, y } = question;
    const index = question.asked++;
    question.answer = Math.max(question.answer, result);
    steps -= node.kind === "leaf" ? node.weight / LIGHT : 1;
    if (steps < 0) refuseIfTooLarge(root);
    if (index < partsOf(node)) result = askPart(open, node, index, x, y);
    else {
      const answer = finish(node, question.answer, x, y);
      if (isWorthRemembering(node)) remember(node, x, y, answer);
      open.pop();
      result = scaled(answer, question.factor, question.offset);
    }
  }
  return result;
}

/** The support plus `offset` if that is quick to find. Otherwise `NOWHERE`, and one more open question. */
function ask(open: Question[], node: Node, x: number, y: number, offset: number): number {
  const factor = Math.sqrt(x * x + y * y);
  // Under a transformation that flattens the plane, only whether the envelope is empty still matters.
  const unitX = factor ? x / factor : 1;
  const unitY = factor ? y / factor : 0;
  if (node.weight < LIGHT) {
    let most = NOWHERE;
    for (let i = partsOf(node) - 1; i >= 0; i--) most = Math.max(most, askPart(open, node, i, unitX, unitY));
    return scaled(finish(node, most, unitX, unitY), factor, offset);
  }
  const known = node.remembered;
  for (let i = 0; known && i < known.length; i += 3) {
    const difference = Math.abs(known[i]! - unitX) + Math.abs(known[i + 1]! - unitY);
    if (difference < SAME_DIRECTION) return scaled(known[i + 2]!, factor, offset);
  }
  open.push({ node, x: unitX, y: unitY, factor, offset, asked: 0, answer: NOWHERE });
  return NOWHERE;
}

function partsOf(node: Node): number {
  return node.kind === "group" ? node.detail.nodes.length : node.child ? 1 : 0;
}

function askPart(open: Question[], node: Node, index: number, x: number, y: number): number {
  if (node.kind === "group") {
    const { nodes, offsets } = node.detail;
    return ask(open, nodes[index]!, x, y, offsets ? offsets[2 * index]! * x + offsets[2 * index + 1]! * y : 0);
  }
  if (node.kind !== "transform") return ask(open, node.kind === "envelope" ? node.detail.source : node.child!, x, y, 0);
  const m = node.detail;
  return ask(open, node.child, m[0] * x + m[1] * y, m[2] * x + m[3] * y, m[4] * x + m[5] * y);
}

/** A node's support, given the greatest of its parts'. */
function finish(node: Node, ofParts: number, x: number, y: number): number {
  if (node.kind === "leaf") return node.detail.support(x, y);
  return node.kind === "envelope" && node.detail.adjust ? node.detail.adjust(ofParts, x, y) : ofParts;
}

function scaled(support: number, factor: number, offset: number): number {
  return support === NOWHERE ? NOWHERE : support * factor + offset;
}

/** A long chain remembers only once in every `LIGHT` of its weight, which saves most of the memory. */
function isWorthRemembering(node: Node): boolean {
  if (node.kind === "group" && node.detail.nodes.length > 2) return true;
  const heaviest =
    node.kind === "group"
      ? Math.max(node.detail.nodes[0]!.weight, node.detail.nodes.at(-1)!.weight)
      : (node.child?.weight ?? 0);
  return Math.floor(node.weight / LIGHT) > Math.floor(heaviest / LIGHT);
}

function remember(node: Node, x: number, y: number, support: number): void {
  if (node.remembered && node.remembered.length < 3 * MOST_DIRECTIONS_REMEMBERED) node.remembered.push(x, y, support);
  else node.remembered = [x, y, support];
}
