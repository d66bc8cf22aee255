import type { Diagram } from "../../../diagram/diagram.ts";
import type { Vector } from "../../../geometry/vector.ts";
import type { Edge } from "../edge.ts";

/** All the edges between two nodes, in either direction. A layout sees them as one. */
export interface Bundle {
  readonly from: number;
  readonly to: number;
  readonly edges: readonly Edge[];
}

/** A graph to be laid out. */
export interface Problem {
  /** Each is centred. */
  readonly nodes: readonly Diagram[];
  readonly bundles: readonly Bundle[];
  /** The edges from a node to itself. */
  readonly loops: readonly Edge[];
  /** The em of a graph of boxed words, and in proportion for other nodes. Every default length is a multiple of it. */
  readonly unit: number;
  readonly direction: Vector;
  readonly nodeSep: number;
  readonly levelSep: number;
  readonly seed: number;
}

export interface Layout {
  readonly places: readonly Vector[];
  /** For each bundle, the points to pass if it cannot go straight. */
  readonly waypoints?: readonly (readonly Vector[])[];
  /** The side of a node that is kept free for a loop. */
  readonly loopSide?: (node: number) => Vector;
  /** The way that most edges run. */
  readonly flow?: Vector;
}

export function bundlesOf(edges: readonly Edge[]): Bundle[] {
  const byEnds = new Map<string, Bundle & { edges: Edge[] }>();
  for (const edge of edges) {
    const { from, to } = edge;
    const key = `${Math.min(from, to)} ${Math.max(from, to)}`;
    if (!byEnds.has(key)) byEnds.set(key, { from, to, edges: [] });
    byEnds.get(key)!.edges.push(edge);
  }
  return [...byEnds.values()];
}

/** The radius of a circle that holds a centred node, near enough. */
export const radiusOf = (node: Diagram): number =>
  Math.max(...[0, 1, 2, 3, 4, 5, 6, 7].map((i) => node.diameter([Math.cos(i * 0.3927), Math.sin(i * 0.3927)]))) / 2;

/** The most room that any label of a bundle takes along a direction. */
export const labelRoom = ({ edges }: Bundle, along: Vector): number =>
  Math.max(...edges.map(({ label }) => label?.diameter(along) ?? 0));

/** Between the edges of a bundle. The labels of two go outside, but those of more need room in between. */
export const laneWidth = (bundle: Bundle, across: Vector, unit: number): number =>
  1.2 * unit + (bundle.edges.length > 2 ? labelRoom(bundle, across) : 0);
