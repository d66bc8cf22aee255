import { type Atoms, group, leaf, type Node, wrap } from "../../diagram/core/node.ts";
import type { Primitive } from "../../diagram/core/primitive.ts";
import { walk } from "../../diagram/core/walk.ts";
import { Diagram } from "../../diagram/diagram.ts";
import { keyOf } from "../../diagram/names/name.ts";
import { IDENTITY, type Matrix, multiply } from "../../geometry/matrix.ts";
import type { NamedPart, Provenance } from "../../scene/motion.ts";
import type { Item } from "../../scene/scene.ts";

interface Visit {
  node: Node | undefined;
  matrix: Matrix;
  part: NamedPart | undefined;
  /** Nothing where names are hidden. */
  prefix: Atoms | undefined;
  parent: Visit | undefined;
  copies: Node[];
}

/** The same picture, whose items will say which named part they belong to. */
export const withProvenance = ({ node }: Diagram): Diagram => new Diagram(copyOf(node));

function copyOf(root: Node): Node {
  const top: Visit = { node: undefined, matrix: IDENTITY, part: undefined, prefix: [], parent: undefined, copies: [] };
  const visits: Visit[] = [];
  walk(root, IDENTITY, top, (node, matrix, parent) => {
    let { part, prefix } = parent;
    if (node.kind === "localize") prefix = undefined;
    else if (node.kind === "qualify") prefix = prefix?.concat(node.detail);
    else if (node.kind === "name" && prefix && !node.detail.point)
      part = { name: keyOf(prefix.concat(node.detail.atoms)), matrix: innerMatrix(node, matrix), outer: part };
    visits.push({ node, matrix, part, prefix, parent, copies: [] });
    return visits.at(-1);
  });
  // The walk takes a group's members from the last, so going back gives each node its children in order.
  for (const visit of visits.reverse()) visit.parent?.copies.push(copyNode(visit.node as Node, visit));
  return top.copies[0] as Node;
}

/** A part that was turned before it was named still turns as a whole. */
function innerMatrix(named: Node, outer: Matrix): Matrix {
  let matrix = outer;
  for (let node = named.child; node; node = node.child) {
    if (node.kind === "transform") matrix = multiply(matrix, node.detail);
  }
  return matrix;
}

function copyNode(node: Node, { copies, matrix, part }: Visit): Node {
  if (node.kind === "leaf") return leaf(labelled(node.detail, matrix, part));
  return node.kind === "group" ? group(copies, node.detail.offsets) : wrap(copies[0] as Node, node.kind, node.detail);
}

function labelled(primitive: Primitive, matrix: Matrix, part: NamedPart | undefined): Primitive {
  const label = (items: readonly Item[], provenance: Provenance): Item[] =>
    items.map((item) =>
      item.kind === "group" ? { ...item, items: label(item.items, provenance) } : { ...item, provenance },
    );
  return {
    weight: primitive.weight,
    support: (x, y) => primitive.support(x, y),
    hits: (from, along) => primitive.hits(from, along),
    contains: (point) => primitive.contains(point),
    overhang: (placement) => primitive.overhang(placement),
    draw: (placement) => label(primitive.draw(placement), { matrix, toCanvas: placement.matrix, part }),
  };
}
