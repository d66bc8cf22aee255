import { tree as d3Tree, type HierarchyNode, hierarchy } from "d3-hierarchy";
import { callable, given, listOf, nonNegative, type Optional, options } from "../../geometry/arguments.ts";
import { centerPoint } from "../../geometry/box.ts";
import { type Direction, toDirection, unit_Y, type Vector } from "../../geometry/vector.ts";
import { group, nodeOf } from "../core/node.ts";
import { Diagram } from "../diagram.ts";
import { fromVertices } from "../shapes/lines.ts";

/** A tree of diagrams. A leaf may be a bare diagram. */
export type Tree = Diagram | { readonly node: Diagram; readonly children?: readonly Tree[] };

/** A tree in which a child may be absent, which leaves its place empty. */
export type SparseTree =
  Diagram | { readonly node: Diagram; readonly children?: readonly (SparseTree | null | undefined)[] };

/** How a tree is set out. */
export interface TreeOptions {
  /** The way it grows from its root. The default is down. */
  readonly direction?: Direction;
  /** The least gap between neighbours on a level. The default is 1. */
  readonly siblingSep?: number;
  /** The gap between one level and the next. The default is 1. */
  readonly levelSep?: number;
  /** Draws the edge from a parent's boundary to a child's, under the nodes; `arrowBetween` will do. The default is a line. */
  readonly edge?: (from: Vector, to: Vector) => Diagram;
}

/** The most nodes in a tree. A shared subtree counts every time that it is used. */
const MOST_TREE_NODES = 200_000;

/** A tidy drawing of a tree, in which nodes of any size keep clear of one another. The origin is the root's middle. */
export function renderTree(tree: SparseTree, ...settings: Optional<TreeOptions>): Diagram {
  const caller = "renderTree";
  const known = ["direction", "siblingSep", "levelSep", "edge"] as const;
  const {
    direction = unit_Y,
    siblingSep = 1,
    levelSep = 1,
    edge = line,
  } = options(caller, given(settings) ?? {}, known);
  const down = toDirection(caller, direction);
  // Children are in reading order: left to right, or top to bottom.
  const across = down.perp().dot([1, -1]) >= 0 ? down.perp() : down.perp().negate();
  nonNegative(caller, siblingSep);
  nonNegative(caller, levelSep);
  callable(caller, edge);

  const root = d3Tree<Branch>()
    .nodeSize([1, 1])
    .separation((a, b) => (a.data.breadth + b.data.breadth) / 2 + siblingSep)(hierarchyOf(tree, across));
  const members = root.descendants().filter(({ data }) => !data.isAbsent);
  const thickness: number[] = [];
  for (const { depth, data } of members)
    thickness[depth] = Math.max(thickness[depth] ?? 0, data.picture.diameter(down));
  const levels = [0];
  for (let i = 1; i < thickness.length; i++)
    levels.push(levels[i - 1]! + (thickness[i - 1]! + thickness[i]!) / 2 + levelSep);
  const middle = ({ x, depth }: typeof root): Vector => across.scale(x).add(down.scale(levels[depth]!));

  const boundary = (member: typeof root, towards: Vector): Vector => {
    const [picture, from] = [member.data.picture, middle(member)];
    const way = towards.sub(from);
    const facing = way.dot(down) < 0 ? down.negate() : down;
    if (isBare(picture))
      return from.add(picture.envelopeV(facing)).add(facing.scale(Math.min(levelSep, picture.height) / 6));
    return way.norm() > 0 ? from.add(picture.maxRayTraceV([0, 0], way) ?? [0, 0]) : from;
  };
  const nodes = members.map((member) => member.data.picture.translate(middle(member)).node);
  const edges = members.slice(1).map((child) => {
    const parent = child.parent!;
    return nodeOf(caller, edge(boundary(parent, middle(child)), boundary(child, middle(parent))));
  });
  return new Diagram(group(nodes.concat(edges)));
}

/** Whether a node is one text or formula with no outline round it, which an edge should stop short of. */
const isBare = (picture: Diagram): boolean => "baseline" in picture;

const line = (from: Vector, to: Vector): Diagram => fromVertices([from, to]);

interface Branch {
  /** Centred. */
  readonly picture: Diagram;
  readonly breadth: number;
  readonly subtrees: readonly (SparseTree | null | undefined)[];
  /** It only takes up room, as much as its parent does. */
  readonly isAbsent?: boolean;
}

/** Linked here, level by level, because `hierarchy` takes quadratic time on a deep tree. */
function hierarchyOf(tree: SparseTree, across: Vector): HierarchyNode<Branch> {
  const toMember = (caller: string, value: SparseTree): HierarchyNode<Branch> => {
    const { node, children = [] } =
      value instanceof Diagram ? { node: value } : options(caller, value, ["node", "children"]);
    nodeOf(caller, node);
    return hierarchy({
      picture: node.moveOriginTo(centerPoint(node)),
      breadth: node.diameter(across),
      subtrees: children,
    });
  };
  const members = [toMember("renderTree", tree)];
  for (const parent of members) {
    const places = listOf("renderTree", parent.data.subtrees, (caller, child) =>
      child === null || child === undefined
        ? hierarchy<Branch>({ ...parent.data, subtrees: [], isAbsent: true })
        : toMember(caller, child),
    );
    const children = places.every(({ data }) => data.isAbsent) ? [] : places;
    if (children.length > 0) parent.children = children;
    for (const child of children) members.push(Object.assign(child, { parent, depth: parent.depth + 1 }));
    if (members.length > MOST_TREE_NODES) {
      throw new RangeError(
        `renderTree: this tree has more than the limit of ${MOST_TREE_NODES} nodes, or holds itself`,
      );
    }
  }
  return members[0]!;
}
