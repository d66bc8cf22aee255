import type { Colour } from "../../scene/scene.ts";
import type { Diagram } from "../diagram.ts";
import { mergeStyles, type Style } from "../style/style.ts";
import { type Affine3, multiply3, stretch3 } from "./affine3.ts";
import type { Mesh } from "./mesh.ts";
import type { Vector3 } from "./vector3.ts";

export interface Look {
  /** The colour of a face, from its centre in the coordinates that it was made in. */
  readonly fill?: (centre: Vector3) => Colour;
  /** For edges and paths. Its opacity is also that of faces. */
  readonly lines: Style;
  readonly dashesHidden?: boolean;
}

export type Primitive3 =
  | { readonly kind: "mesh" | "arrowhead"; readonly mesh: Mesh }
  | { readonly kind: "path"; readonly points: readonly Vector3[] }
  | { readonly kind: "label"; readonly diagram: Diagram };

/** The immutable tree behind a diagram in space. */
export type Node3 =
  | Primitive3
  | { readonly kind: "group"; readonly members: readonly Node3[]; readonly affine?: Affine3; readonly look?: Look };

/** A primitive with its place and its inherited look. */
export interface Part {
  readonly primitive: Primitive3;
  readonly affine: Affine3;
  readonly look: Look;
}

const mostPieces = 1_000_000;

/** The primitives of a tree, in the order written. */
export function partsOf(root: Node3): Part[] {
  const parts: Part[] = [];
  const waiting = [{ node: root, affine: stretch3(1, 1, 1), look: { lines: {} } as Look }];
  let pieces = 0;
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node } = next;
    pieces += "mesh" in node ? node.mesh.faces.length : "points" in node ? node.points.length : 1;
    if (pieces > mostPieces) throw new RangeError("this diagram has over a million faces, segments and parts in space");
    if (node.kind !== "group") {
      parts.push({ primitive: node, affine: next.affine, look: next.look });
      continue;
    }
    const affine = node.affine ? multiply3(next.affine, node.affine) : next.affine;
    const look = node.look
      ? { ...next.look, ...node.look, lines: mergeStyles(next.look.lines, node.look.lines) }
      : next.look;
    for (const member of node.members.toReversed()) waiting.push({ node: member, affine, look });
  }
  return parts;
}
