import { turningPoints } from "../bezier.ts";
import { type Hull, hullOf, pointOn, segmentOf, splitAt } from "../control-points.ts";
import type { Curve } from "../curve.ts";
import { nearestOnSegment } from "../nearest-param.ts";
import type { Vector } from "../vector.ts";

/**
 * A part of an operand's segment that runs one way in x and one way in y, so it cannot cross itself. Edges meet where
 * their ends are the same object.
 */
export interface Edge {
  readonly hull: Hull;
  /** The whole segment, and the parameters on it at which the edge starts and ends. */
  readonly source: Hull;
  readonly range: readonly [from: number, to: number];
  /** By how much each operand's winding number is greater on its left than on its right. */
  readonly steps: readonly (readonly [operand: number, step: number])[];
}

/** A parameter on an edge, and the vertex to put there. */
export type Cut = readonly [t: number, vertex: Vector];

export const startOf = ({ hull }: Edge): Vector => hull[0]!;
export const endOf = ({ hull }: Edge): Vector => hull[hull.length - 1]!;

export function segmentsOf({ segments, points, start }: Curve, operand: number): Edge[] {
  return segments.map((segment, i) => {
    const hull = hullOf(points[i]!, segment, i === segments.length - 1 ? start : points[i + 1]!);
    return { hull, source: hull, range: [0, 1], steps: [[operand, 1]] };
  });
}

export function monotoneParts(edge: Edge): Edge[] {
  const [a, b, c, d] = edge.hull as [Vector, Vector, Vector, Vector?];
  const turns = d ? [...turningPoints(a.x, b.x, c.x, d.x), ...turningPoints(a.y, b.y, c.y, d.y)] : [];
  return cutAt(
    edge,
    turns.map((t) => [t, pointOn(edge.hull, t)]),
  );
}

export function cutAt(edge: Edge, cuts: Cut[]): Edge[] {
  if (cuts.length === 0) return [edge];
  const [from, to] = edge.range;
  const parts: Edge[] = [];
  let [rest, done, start] = [edge.hull, 0, startOf(edge)];
  for (const [t, vertex] of [...cuts.sort((p, q) => p[0] - q[0]), [1, endOf(edge)] as const]) {
    if (vertex === start) continue;
    const [part, after] = splitAt(rest, (t - done) / (1 - done) || 0);
    const range = [from + done * (to - from), from + t * (to - from)] as const;
    parts.push({ ...edge, hull: withEnds(part, start, vertex), range });
    [rest, done, start] = [after, t, vertex];
  }
  return parts;
}

/** Each handle moves with its end, which keeps the directions there. */
export function withEnds([a, b, c, d]: Hull, start: Vector, end: Vector): Hull {
  return d ? [start, b!.add(start.sub(a!)), c!.add(end.sub(d)), end] : [start, end];
}

export function reversed({ hull, source, range: [from, to], steps }: Edge): Edge {
  return {
    hull: hull.toReversed(),
    source,
    range: [to, from],
    steps: steps.map(([operand, step]) => [operand, -step]),
  };
}

export function nearestOn({ hull }: Edge, point: Vector): { t: number; distance: number } {
  return nearestOnSegment(segmentOf(hull), point.sub(hull[0]!));
}
