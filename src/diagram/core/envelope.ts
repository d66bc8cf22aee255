import { NOWHERE } from "../../geometry/extent.ts";
import { isTooLarge, refuseIfTooLarge } from "./limits.ts";
import { isMilestone, LIGHT, type Node } from "./node.ts";
import { type Cell, greatest, indexOf, reachOf } from "./spatial-index.ts";

const MOST_DIRECTIONS_REMEMBERED = 16;
/** Directions this close differ only by rounding. */
const SAME_DIRECTION = 1e-13;
/** A diagram too large to draw can still be measured, if what it remembers makes that quick. */
const MOST_STEPS_WHEN_TOO_LARGE = 500_000;

// The open questions, innermost last. Each is a node that is being measured along the unit vector (X, Y), for a parent
// that needs ANSWER * FACTOR + OFFSET. A fold opens a million, which as objects would take as much memory as its tree.
const [X, Y, FACTOR, OFFSET, ASKED, ANSWER, FIELDS] = [0, 1, 2, 3, 4, 5, 6];
const open: Node[] = [];
let questions = new Float64Array(64 * FIELDS);

/**
 * A diagram's envelope: see `Extent.support`. Exact in every direction, and remembered by each large subtree,
 * so adding to a diagram costs only as much as what is added. A subtree that is asked in many directions is indexed.
 */
export function supportOf(root: Node, rootX: number, rootY: number): number {
  const outer = open.length;
  try {
    let result = ask(root, rootX, rootY, 0);
    let steps = isTooLarge(root) ? MOST_STEPS_WHEN_TOO_LARGE : Infinity;
    while (open.length > outer) {
      const node = open[open.length - 1]!;
      const at = (open.length - 1) * FIELDS;
      const x = questions[at + X]!;
      const y = questions[at + Y]!;
      const index = questions[at + ASKED]!++;
      const most = Math.max(questions[at + ANSWER]!, result);
      questions[at + ANSWER] = most;
      steps -= node.kind === "leaf" ? node.weight / LIGHT : 1;
      if (steps < 0) refuseIfTooLarge(root);
      if (index < partsOf(node)) result = askPart(node, index, x, y);
      else {
        const answer = finish(node, most, x, y);
        if (isWorthRemembering(node)) remember(node, x, y, answer);
        open.pop();
        result = scaled(answer, questions[at + FACTOR]!, questions[at + OFFSET]!);
      }
    }
    return result;
  } finally {
    if (open.length > outer) open.length = outer;
  }
}

/** The support plus `offset` if that is quick to find. Otherwise `NOWHERE`, and one more open question. */
function ask(node: Node, x: number, y: number, offset: number): number {
  // Most shapes are a leaf under a style and a transformation, which need no unit vector.
  while (node.weight < LIGHT && node.kind !== "group" && node.kind !== "envelope") {
    if (node.kind === "leaf") return node.detail.support(x, y) + offset;
    if (node.kind === "transform") {
      const m = node.detail;
      const innerX = m[0] * x + m[1] * y;
      offset += m[4] * x + m[5] * y;
      y = m[2] * x + m[3] * y;
      x = innerX;
    }
    node = node.child;
  }
  const factor = Math.sqrt(x * x + y * y);
  // Under a transformation that flattens the plane, only whether the envelope is empty still matters.
  const unitX = factor ? x / factor : 1;
  const unitY = factor ? y / factor : 0;
  if (node.weight < LIGHT) {
    let most = NOWHERE;
    for (let i = partsOf(node) - 1; i >= 0; i--) most = Math.max(most, askPart(node, i, unitX, unitY));
    return scaled(finish(node, most, unitX, unitY), factor, offset);
  }
  const known = node.remembered;
  for (let i = 0; known && i < known.length; i += 3) {
    const difference = Math.abs(known[i]! - unitX) + Math.abs(known[i + 1]! - unitY);
    if (difference < SAME_DIRECTION) return scaled(known[i + 2]!, factor, offset);
  }
  // The steps of a search are not counted, so they could go on for ever in a diagram that is too large.
  const index = isTooLarge(open[0] ?? node) ? undefined : indexOf(node, "envelope");
  if (index) return scaled(search(node, index, unitX, unitY), factor, offset);
  openQuestion(node, unitX, unitY, factor, offset);
  return NOWHERE;
}

function openQuestion(node: Node, x: number, y: number, factor: number, offset: number): void {
  const at = (open.push(node) - 1) * FIELDS;
  if (at === questions.length) {
    const earlier = questions;
    questions = new Float64Array(2 * at);
    questions.set(earlier);
  }
  questions[at + X] = x;
  questions[at + Y] = y;
  questions[at + FACTOR] = factor;
  questions[at + OFFSET] = offset;
  questions[at + ASKED] = 0;
  questions[at + ANSWER] = NOWHERE;
}

function search(node: Node, index: Cell, x: number, y: number): number {
  const support = greatest(
    index,
    (cell) => reachOf(cell, x, y),
    (part) => supportOf(part, x, y),
  );
  remember(node, x, y, support);
  return support;
}

function partsOf(node: Node): number {
  return node.kind === "group" ? node.detail.nodes.length : node.child ? 1 : 0;
}

function askPart(node: Node, index: number, x: number, y: number): number {
  if (node.kind === "group") {
    const { nodes, offsets } = node.detail;
    return ask(nodes[index]!, x, y, offsets ? offsets[2 * index]! * x + offsets[2 * index + 1]! * y : 0);
  }
  if (node.kind !== "transform") return ask(node.kind === "envelope" ? node.detail.source : node.child!, x, y, 0);
  const m = node.detail;
  return ask(node.child, m[0] * x + m[1] * y, m[2] * x + m[3] * y, m[4] * x + m[5] * y);
}

/** A node's support, given the greatest of its parts'. */
function finish(node: Node, ofParts: number, x: number, y: number): number {
  if (node.kind === "leaf") return node.detail.support(x, y);
  if (node.kind !== "envelope") return ofParts;
  return node.detail.adjust?.(ofParts, x, y) ?? ofParts + (node.detail.growth ?? 0);
}

function scaled(support: number, factor: number, offset: number): number {
  return support === NOWHERE ? NOWHERE : support * factor + offset;
}

/** A long chain remembers only every few links, which saves most of the memory. */
function isWorthRemembering(node: Node): boolean {
  return (node.kind === "group" && node.detail.nodes.length > 2) || isMilestone(node, 2 * LIGHT);
}

function remember(node: Node, x: number, y: number, support: number): void {
  if (node.remembered && node.remembered.length < 3 * MOST_DIRECTIONS_REMEMBERED) node.remembered.push(x, y, support);
  else node.remembered = [x, y, support];
}
