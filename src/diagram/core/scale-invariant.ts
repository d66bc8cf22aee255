import { frameOf, IDENTITY, invert, type Matrix, mapVector, multiply } from "../../geometry/matrix.ts";
import type { Vector } from "../../geometry/vector.ts";
import { refuseIfTooLarge } from "./limits.ts";
import { group, INVARIANTS, type Node, transformed, wrap } from "./node.ts";

/**
 * A part that moves and turns with its diagram, but keeps its size and shape. It stands on a transformation that
 * undoes the rest of those above it, so to envelopes, names and painting it is an ordinary tree.
 */
export function scaleInvariant(content: Node, direction: Vector, undoing: Matrix = IDENTITY): Node {
  return wrap(wrap(content, "transform", undoing), "invariant", direction);
}

/** As `transformed`, but what is scale-invariant only moves and turns. */
export function transformedSparing(node: Node, matrix: Matrix): Node {
  const moved = transformed(node, matrix);
  return node.holds & INVARIANTS && !isRigid(matrix) ? restored(moved) : moved;
}

const isRigid = ([a, b, c, d]: Matrix): boolean => a === d && b === -c && Math.abs(a * a + b * b - 1) < 1e-14;

/** A node, and the transformations above it without their moves. */
type Use = readonly [node: Node, linear: Matrix];

/** Rebuilds the branches that lead to invariant parts. Those that were shared, and lie alike, stay shared. */
function restored(root: Node): Node {
  refuseIfTooLarge(root);
  const done = new Map<Node, Map<string, Node>>();
  const resultOf = ([node, linear]: Use): Node | undefined =>
    node.holds & INVARIANTS ? done.get(node)?.get(linear.join()) : node;
  const pending: Use[] = [[root, IDENTITY]];
  for (let use = pending.at(-1); use; use = pending.at(-1)) {
    const [node, linear] = use;
    const inner = node.kind === "transform" ? multiply(linear, withoutMove(node.detail)) : linear;
    const parts = resultOf(use) ? undefined : partsOf(node).map((part): Use => [part, inner]);
    const missing = parts?.filter((part) => !resultOf(part)) ?? [];
    for (const part of missing) pending.push(part);
    if (missing.length > 0) continue;
    pending.pop();
    if (!parts) continue;
    const result = rebuilt(node, parts.map(resultOf) as Node[], linear);
    done.set(node, (done.get(node) ?? new Map()).set(linear.join(), result));
  }
  return resultOf([root, IDENTITY])!;
}

const withoutMove = ([a, b, c, d]: Matrix): Matrix => [a, b, c, d, 0, 0];

/** `pad` scales an envelope, and is not to be undone. */
function paddingOf(node: Node): Matrix | undefined {
  const source = node.kind === "envelope" ? node.detail.source : undefined;
  return source?.kind === "transform" && source.child === node.child ? source.detail : undefined;
}

function partsOf(node: Node): readonly Node[] {
  if (node.kind === "group") return node.detail.nodes;
  if (node.kind === "envelope" || node.kind === "trace") {
    return paddingOf(node) ? [node.child] : [node.child, node.detail.source];
  }
  return node.kind === "leaf" || node.kind === "invariant" ? [] : [node.child];
}

function rebuilt(node: Node, parts: Node[], linear: Matrix): Node {
  if (node.kind === "leaf") return node;
  if (node.kind === "group") return group(parts, node.detail.offsets);
  if (node.kind === "invariant") {
    const [direction, inverse] = [node.detail, invert(linear)];
    const turn = multiply(frameOf(mapVector(linear, direction).normalize()), frameOf(direction.reflectY()));
    return inverse ? scaleInvariant(node.child.child!, direction, multiply(inverse, turn)) : node;
  }
  const [child, padding] = [parts[0], paddingOf(node)];
  const source = padding ? wrap(child!, "transform", padding) : parts[1];
  return wrap(child!, node.kind, source ? { ...node.detail, source } : node.detail);
}
