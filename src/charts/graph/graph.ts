import { nodeOf } from "../../diagram/core/node.ts";
import { type Diagram, mempty } from "../../diagram/diagram.ts";
import { mconcat } from "../../diagram/layout/combine.ts";
import { local, normalized } from "../../diagram/style/measure.ts";
import { text } from "../../diagram/text/text.ts";
import { listOf, oneOf, options, positive, refuse, whole } from "../../geometry/arguments.ts";
import { type Direction, toDirection, type Vector } from "../../geometry/vector.ts";
import { arrange, drawEdges } from "./arrange.ts";
import { type EdgeOptions, isElbow, overriding, toEdge, toEdgeOptions } from "./edge.ts";
import { limitCount, refuseUnknown, toTriples } from "./keys.ts";
import { circular } from "./layouts/circle.ts";
import { byForce } from "./layouts/force.ts";
import { layered } from "./layouts/layered.ts";
import { bundlesOf, type Problem } from "./layouts/layout.ts";
import { type NodeOptions, node } from "./node.ts";
import { outlineOf } from "./ports.ts";

/** The keys of two nodes, and then perhaps a label or the edge's options. */
export type GraphEdge =
  | readonly [from: string | number, to: string | number, options?: EdgeOptions | EdgeOptions["label"]]
  | readonly (string | number)[];

/** How a graph is set out. */
export interface GraphOptions {
  /** The default is `"layered"`. */
  readonly layout?: "layered" | "force" | "circle";
  /**
   * The way that levels follow one another, which is down by default. By force, it is the longest axis, by default to
   * the right. In a circle, it leads from the first node to the centre.
   */
  readonly direction?: Direction | "down" | "up" | "right" | "left" | "TB" | "BT" | "LR" | "RL";
  /** The least gap between two nodes. The default suits their size. */
  readonly nodeSep?: number;
  /** The gap between levels, or the length that an edge wants in the other layouts. The default suits the nodes. */
  readonly levelSep?: number;
  /** With `false`, edges have no heads. */
  readonly directed?: boolean;
  /** Options for every node that is given as a string. */
  readonly node?: NodeOptions;
  /** Options for every edge, which its own override. */
  readonly edge?: EdgeOptions;
  /** Another whole number gives another layout by force, and perhaps in layers. The default is 1. */
  readonly seed?: number;
}

const MOST_NODES = 500;
const MOST_EDGES = 1000;
const MOST_ELBOWS = 200;
const LAYOUTS = { layered, force: byForce, circle: circular };
const DIRECTIONS = {
  down: [0, -1],
  up: [0, 1],
  right: [1, 0],
  left: [-1, 0],
  TB: [0, -1],
  BT: [0, 1],
  LR: [1, 0],
  RL: [-1, 0],
};

/**
 * Lays out nodes of any size and joins them with arrows that keep clear of other nodes. Each node is named by its key.
 * A string stands for `node(string)`, and a list of strings for nodes that are their own keys. The result is centred.
 */
export function graph(
  nodes: Readonly<Record<string, Diagram | string | number>> | readonly (string | number)[],
  edges: readonly GraphEdge[] = [],
  settings: GraphOptions = {},
): Diagram {
  const caller = "graph";
  const known = ["layout", "direction", "nodeSep", "levelSep", "directed", "node", "edge", "seed"] as const;
  const { layout = "layered", directed = true, seed = 1 } = options(caller, settings, known);
  const layOut = LAYOUTS[oneOf(caller, layout, ["layered", "force", "circle"])];
  const entries = entriesOf(nodes);
  limitCount(caller, "nodes", entries.length, MOST_NODES);
  limitCount(caller, "edges", toTriples(caller, edges).length, MOST_EDGES);
  const pictures = entries.map(([, value]) => toPicture(value, settings.node));
  const indices = new Map(entries.map(([key], i) => [key, i]));
  const indexOf = (key: unknown): number => indices.get(`${key}`) ?? refuseUnknown(caller, `${key}`, indices.keys());

  const common = toEdgeOptions(caller, settings.edge);
  const givens = edges.map(([, , given]) => overriding(common, toEdgeOptions(caller, given)));
  const unit = unitOf(pictures);
  const setLabel = (label: string | number): Diagram => text(label).fontSize(0.85 * unit);
  // The heads of a large graph grow with its lines, whose width is a share of the whole.
  const lengths = local(0.55 * unit).atLeast(normalized(0.018));
  const links = edges.map(([from, to], i) => {
    const given = givens[i]!;
    const arrow = { lengths, ...(!directed && !given.kind && { arrowHead: "none" as const }) };
    return toEdge(caller, indexOf(from), indexOf(to), given, { arrow, setLabel });
  });
  limitCount(caller, "elbows", links.filter(isElbow).length, MOST_ELBOWS);
  // Elbows need lanes between the nodes.
  const hasElbows = links.some(isElbow);
  const problem: Problem = {
    nodes: pictures.map((picture) => outlineOf(picture, unit / 6)),
    bundles: bundlesOf(links.filter(({ from, to }) => from !== to)),
    loops: links.filter(({ from, to }) => from === to),
    unit,
    direction: toWay(settings.direction ?? (layout === "force" ? "right" : "down")),
    nodeSep: positive(caller, settings.nodeSep ?? (hasElbows ? 2.2 : 1.4) * unit),
    levelSep: positive(caller, settings.levelSep ?? (hasElbows ? 3 : 2) * unit),
    seed: whole(caller, seed, 0, 2 ** 32 - 1),
  };
  if (pictures.length === 0) return mempty;

  const arrangement = arrange(problem, layOut(problem));
  const placed = pictures.map((picture, i) => namedBy(entries[i]![0], picture).moveTo(arrangement.places[i]!));
  return mconcat([...drawEdges(arrangement, pictures, unit), ...placed]).center();
}

function entriesOf(nodes: Parameters<typeof graph>[0]): [string, Diagram | string | number][] {
  if (Array.isArray(nodes)) {
    const keys = listOf("graph", nodes, (caller, key) =>
      typeof key === "string" || typeof key === "number"
        ? `${key}`
        : refuse(caller, "a list of keys", key, "give diagrams as { key: diagram }"),
    );
    return [...new Set(keys)].map((key) => [key, key]);
  }
  const isRecord =
    typeof nodes === "object" && nodes && [null, Object.prototype].includes(Object.getPrototypeOf(nodes));
  return isRecord ? Object.entries(nodes) : refuse("graph", "nodes as { key: diagram }", nodes);
}

/** A key such as 1 is a string in a record, but the author may look for either. */
function namedBy(key: string, picture: Diagram): Diagram {
  return (Number.isFinite(+key) && `${+key}` === key ? picture.named(+key) : picture).named(key);
}

function toPicture(value: Diagram | string | number, look: NodeOptions | undefined): Diagram {
  if (typeof value === "string" || typeof value === "number") return node(value, look);
  nodeOf("graph", value);
  return value.center();
}

/** Half of the usual node's lesser side, which is one em for boxed words. Bare words count as if they were boxed. */
function unitOf(pictures: readonly Diagram[]): number {
  const sides = pictures
    .map((picture) => ("baseline" in picture ? Math.max(2, picture.height) : Math.min(picture.width, picture.height)))
    .filter((side) => side > 0)
    .sort((a, b) => a - b);
  return (sides[Math.floor((sides.length - 1) / 4)] ?? 2) / 2;
}

function toWay(direction: NonNullable<GraphOptions["direction"]>): Vector {
  if (typeof direction !== "string") return toDirection("graph", direction);
  return toDirection("graph", DIRECTIONS[oneOf("graph", direction, Object.keys(DIRECTIONS) as (typeof direction)[])]);
}
