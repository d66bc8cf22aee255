import { boxOf, indexOf, itemsNear } from "../box-tree.ts";
import { type Hull, pointOn, splitAt } from "../control-points.ts";
import { crossingParams, liesAside } from "../crossings.ts";
import { groupBy } from "../group-by.ts";
import type { Vector } from "../vector.ts";
import { type Cut, cutAt, type Edge, endOf, nearestOn, reversed, startOf, withEnds } from "./edge.ts";
import { vertexGrid } from "./vertex-grid.ts";

/** Bending an edge to a vertex can make new crossings. Two or three rounds are usual. */
const MOST_ROUNDS = 24;
/** In tolerances. With vertices this far apart, both parts of an edge that is bent to one are shorter than it was. */
const VERTEX_SPACING = 1.5;

/** How many more times edges may be cut. A crossing cuts two. */
export interface Allowance {
  cuts: number;
}

/**
 * Redraws edges so that they meet only at their ends. Ends that nearly meet become one vertex, an edge that nearly
 * meets a vertex is bent through it, and edges that then run together become one. No step can open a loop.
 * Undefined if the allowance runs out.
 */
export function untangle(given: readonly Edge[], tolerance: number, allowance: Allowance): Edge[] | undefined {
  const vertexAt = vertexGrid(tolerance * VERTEX_SPACING);
  // The ends of whole segments come first, so that they are the ones to stay where they are.
  for (const edge of given) vertexAt(edge.source[0]!);
  let edges = given
    .map((edge) => ({ ...edge, hull: withEnds(edge.hull, vertexAt(startOf(edge)), vertexAt(endOf(edge))) }) as Edge)
    .filter((edge) => startOf(edge) !== endOf(edge));
  const searched = new Set<Edge>();

  const cutsAtVertices = (): [Edge, Cut][] => {
    const vertices = indexOf([...new Set(edges.flatMap((edge) => [startOf(edge), endOf(edge)]))], (at) => boxOf([at]));
    return edges.flatMap((edge) =>
      [...new Set(along(edge.hull, itemsNear(vertices, boxOf(edge.hull), tolerance), tolerance))].flatMap(
        (vertex): [Edge, Cut][] => {
          if (isEnd(edge, vertex)) return [];
          const { t, distance } = nearestOn(edge, vertex);
          return distance <= tolerance ? [[edge, [t, vertex]]] : [];
        },
      ),
    );
  };
  const cutsAtCrossings = (): [Edge, Cut][] => {
    const cuts: [Edge, Cut][] = [];
    const index = indexOf(edges, (edge) => boxOf(edge.hull));
    const fresh = new Set(edges.filter((edge) => !searched.has(edge)));
    for (const edge of fresh) {
      searched.add(edge);
      for (const other of itemsNear(index, boxOf(edge.hull), 0)) {
        if ((fresh.has(other) && searched.has(other)) || partAtOnce(edge, other)) continue;
        for (const [s, t] of crossingParams(edge.hull, other.hull, tolerance / 4)) {
          // A point taken from a straight edge keeps that straight.
          const vertex = vertexAt(edge.hull[2] ? pointOn(other.hull, t) : pointOn(edge.hull, s));
          if (!isEnd(edge, vertex)) cuts.push([edge, [s, vertex]]);
          if (!isEnd(other, vertex)) cuts.push([other, [t, vertex]]);
          if (cuts.length > allowance.cuts) return cuts;
        }
      }
    }
    return cuts;
  };

  for (let round = 0; round < MOST_ROUNDS; round++) {
    // Edges that run together are made one before they can be found to cross.
    let cuts = cutsAtVertices();
    if (cuts.length === 0) {
      edges = merged(edges, tolerance);
      cuts = cutsAtCrossings();
    }
    if (cuts.length === 0) break;
    allowance.cuts -= cuts.length;
    if (allowance.cuts < 0) return undefined;
    const byEdge = groupBy(cuts, ([edge]) => edge);
    edges = edges.flatMap((edge) => cutAt(edge, byEdge.get(edge)?.map(([, cut]) => cut) ?? []));
  }
  return merged(edges, tolerance);
}

/** Weeds out points that are far from a segment, which is much quicker than measuring how far. */
function along(hull: Hull, points: readonly Vector[], tolerance: number, halvings = 4): Vector[] {
  const near = points.filter((point) => !liesAside(hull, [point], tolerance));
  if (!hull[2] || halvings === 0 || near.length <= 2) return near;
  return splitAt(hull, 1 / 2).flatMap((half) => along(half, near, tolerance, halvings - 1));
}

/** Whether two edges share an end, and have boxes that only touch. Neighbours in a smooth curve do. */
function partAtOnce(edge: Edge, other: Edge): boolean {
  if (!isEnd(edge, startOf(other)) && !isEnd(edge, endOf(other))) return false;
  const [p, q] = [boxOf(edge.hull), boxOf(other.hull)];
  return p[2] <= q[0] || q[2] <= p[0] || p[3] <= q[1] || q[3] <= p[1];
}

const isEnd = (edge: Edge, vertex: Vector): boolean => vertex === startOf(edge) || vertex === endOf(edge);

/** Of edges that run together the first stays, with the steps of them all. If those cancel, none stays. */
function merged(edges: readonly Edge[], tolerance: number): Edge[] {
  const leaving = groupBy(edges, startOf);
  const taken = new Set<Edge>();
  return edges.flatMap((edge) => {
    if (taken.has(edge)) return [];
    const runsAlong = (other: Edge, end: Vector): boolean =>
      other !== edge &&
      endOf(other) === end &&
      !taken.has(other) &&
      [0.25, 0.5, 0.75].every((t) => nearestOn(edge, pointOn(other.hull, t)).distance <= 2 * tolerance);
    const alike = leaving.get(startOf(edge))!.filter((other) => runsAlong(other, endOf(edge)));
    const opposite = leaving.get(endOf(edge))?.filter((other) => runsAlong(other, startOf(edge))) ?? [];
    for (const twin of [edge, ...alike, ...opposite]) taken.add(twin);
    if (alike.length + opposite.length === 0) return [edge];
    const steps = [...totals([edge, ...alike, ...opposite.map(reversed)])].filter(([, step]) => step !== 0);
    return steps.length > 0 ? [{ ...edge, steps }] : [];
  });
}

function totals(edges: readonly Edge[]): Map<number, number> {
  const sums = new Map<number, number>();
  for (const [operand, step] of edges.flatMap((edge) => edge.steps)) sums.set(operand, (sums.get(operand) ?? 0) + step);
  return sums;
}
