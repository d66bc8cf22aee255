import { type Matrix, multiply } from "../../geometry/matrix.ts";
import { refuseIfTooLarge } from "./limits.ts";
import type { Members, Node } from "./node.ts";

/** Gives the state for what lies under `node`, or undefined to skip that. `matrix` is the node's place. */
export type Visitor<State> = (node: Node, matrix: Matrix, state: State) => State | undefined;

interface OpenGroup<State> {
  readonly members: Members;
  readonly matrix: Matrix;
  readonly state: State;
  remaining: number;
}

/** Visits a tree in painting order, bottom first, and each node before what it holds. */
export function walk<State>(
  root: Node,
  rootMatrix: Matrix,
  rootState: State,
  visit: Visitor<State>,
  under: (wrapper: Node) => Node | undefined = (wrapper) => wrapper.child,
): void {
  refuseIfTooLarge(root);
  const open: OpenGroup<State>[] = [];
  const descend = (node: Node | undefined, matrix: Matrix, state: State | undefined): void => {
    for (; node; node = under(node)) {
      state = visit(node, matrix, state!);
      if (state === undefined) return;
      if (node.kind === "transform") matrix = multiply(matrix, node.detail);
      else if (node.kind === "group" && node.detail.nodes.length > 0) {
        open.push({ members: node.detail, matrix, state, remaining: node.detail.nodes.length });
      }
    }
  };
  descend(root, rootMatrix, rootState);
  while (open.length > 0) {
    const top = open[open.length - 1]!;
    const { nodes, offsets } = top.members;
    const index = --top.remaining;
    if (index === 0) open.pop();
    const matrix = offsets ? movedWithin(top.matrix, offsets[2 * index]!, offsets[2 * index + 1]!) : top.matrix;
    descend(nodes[index], matrix, top.state);
  }
}

function movedWithin(m: Matrix, x: number, y: number): Matrix {
  return x === 0 && y === 0 ? m : [m[0], m[1], m[2], m[3], m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]];
}
