import { NOWHERE } from "../../geometry/extent.ts";
import { isTooLarge, refuseIfTooLarge } from "./limits.ts";
import type { Node } from "./node.ts";

/** A lighter subtree is quicker to measure again than to remember. */
const LEAST_WEIGHT_REMEMBERED = 24;
const MOST_DIRECTIONS_REMEMBERED = 64;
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
export function supportOf(root: Node, x: number, y: number): number {
  const open: Question[] = [];
  let result = NOWHERE;
  const tell = (answer: number, factor: number, offset: number): void => {
    if (answer === NOWHERE) return;
    const parent = open[open.length - 1];
    if (parent) parent.answer = Math.max(parent.answer, answer * factor + offset);
    else result = answer * factor + offset;
  };
  const ask = (node: Node, x: number, y: number, offset: number): void => {
    const factor = Math.sqrt(x * x + y * y);
    // Under a transformation that flattens the plane, only whether the envelope is empty still matters.
    const unitX = factor ? x / factor : 1;
    const unitY = factor ? y / factor : 0;
    const known = recall(node, unitX, unitY);
    if (known !== undefined) tell(known, factor, offset);
    else open.push({ node, x: unitX, y: unitY, factor, offset, asked: 0, answer: NOWHERE });
  };

  let steps = isTooLarge(root) ? MOST_STEPS_WHEN_TOO_LARGE : Number.POSITIVE_INFINITY;
  ask(root, x, y, 0);
  while (open.length > 0) {
    const question = open[open.length - 1]!;
    const { node, x, y } = question;
    const index = question.asked++;
    if (--steps < 0) refuseIfTooLarge(root);
    if (node.kind === "group" && index < node.detail.nodes.length) {
      const { nodes, offsets } = node.detail;
      ask(nodes[index]!, x, y, offsets ? offsets[2 * index]! * x + offsets[2 * index + 1]! * y : 0);
    } else if (node.kind === "transform" && index === 0) {
      const m = node.detail;
      ask(node.child, m[0] * x + m[1] * y, m[2] * x + m[3] * y, m[4] * x + m[5] * y);
    } else if (node.child && index === 0) {
      ask(node.kind === "envelope" ? node.detail.source : node.child, x, y, 0);
    } else {
      let { answer } = question;
      if (node.kind === "leaf") {
        answer = node.detail.support(x, y);
        steps -= node.weight / LEAST_WEIGHT_REMEMBERED;
      } else if (node.kind === "envelope" && node.detail.adjust) answer = node.detail.adjust(answer, x, y);
      if (node.weight >= LEAST_WEIGHT_REMEMBERED) remember(node, x, y, answer);
      open.pop();
      tell(answer, question.factor, question.offset);
    }
  }
  return result;
}

function recall({ remembered }: Node, x: number, y: number): number | undefined {
  for (let i = 0; remembered && i < remembered.length; i += 3) {
    if (Math.abs(remembered[i]! - x) + Math.abs(remembered[i + 1]! - y) < SAME_DIRECTION) return remembered[i + 2];
  }
  return undefined;
}

function remember(node: Node, x: number, y: number, support: number): void {
  const kept = node.remembered ?? [];
  // `concat` allocates exactly, where `push` would leave spare room in every node.
  node.remembered = (kept.length < 3 * MOST_DIRECTIONS_REMEMBERED ? kept : kept.slice(3)).concat([x, y, support]);
}
