import { bezierAt, bisect, turningPoints } from "../bezier.ts";
import type { Bounds } from "../bounds.ts";
import { type BoxTree, itemsNear } from "../box-tree.ts";
import { type Hull, pointOn, segmentOf } from "../control-points.ts";
import type { Vector } from "../vector.ts";
import { type Edge, endOf, startOf } from "./edge.ts";

/** How many times each operand winds round a place. One that is absent does not. */
export type Windings = Map<number, number>;

/** Where to look from. Another edge may touch this one in the middle, and then says little about its sides. */
const PROBES = [0.5, 0.27, 0.76, 0.12, 0.9];

/** The windings on both sides of an edge, by counting the edges that a ray from it crosses. */
export function windingsBeside(edge: Edge, all: BoxTree<Edge>, tolerance: number): [left: Windings, right: Windings] {
  let best = look(edge, PROBES[0]!, all, tolerance);
  for (const t of PROBES.slice(1)) {
    if (best.clearance > tolerance) break;
    const next = look(edge, t, all, tolerance);
    if (next.clearance > best.clearance) best = next;
  }
  return best.sides;
}

type Axis = "x" | "y";

function look(
  edge: Edge,
  t: number,
  all: BoxTree<Edge>,
  tolerance: number,
): { sides: [Windings, Windings]; clearance: number } {
  const from = pointOn(edge.hull, t);
  const heading = segmentOf(edge.hull).tangentAtParam(t);
  const isSteep = Math.abs(heading.y) > Math.abs(heading.x);
  const [along, across]: [Axis, Axis] = isSteep ? ["x", "y"] : ["y", "x"];
  const ray: Bounds = isSteep ? [from.x, from.y, Infinity, from.y] : [from.x, from.y, from.x, Infinity];
  // An edge passes anticlockwise round the ray's start if it goes up across a level ray, or left across an upright one.
  const anticlockwise = isSteep ? 1 : -1;
  const ahead: Windings = new Map();
  let clearance = Infinity;
  for (const other of itemsNear(all, ray, tolerance)) {
    if (other === edge) continue;
    // Of an edge that lies well ahead, only the ends matter.
    if (other.hull.every((point) => point[along] > from[along] + tolerance)) {
      const rise = Number(endOf(other)[across] > from[across]) - Number(startOf(other)[across] > from[across]);
      if (rise) add(ahead, other, rise * anticlockwise);
      continue;
    }
    for (const [distance, rise] of hits(other.hull, from, along, across)) {
      clearance = Math.min(clearance, Math.abs(distance));
      if (distance > 0) add(ahead, other, rise * anticlockwise);
    }
  }
  const turn = Math.sign(heading[across]) * anticlockwise;
  const behind = add(new Map(ahead), edge, turn);
  return { sides: turn > 0 ? [behind, ahead] : [ahead, behind], clearance };
}

function add(windings: Windings, { steps }: Edge, sign: number): Windings {
  for (const [operand, step] of steps) {
    const winding = (windings.get(operand) ?? 0) + sign * step;
    if (winding) windings.set(operand, winding);
    else windings.delete(operand);
  }
  return windings;
}

/** How far along a line a segment crosses it, and which way. A point on the line counts as below it. */
function hits(hull: Hull, from: Vector, along: Axis, across: Axis): [distance: number, rise: number][] {
  const [a, b, c, d] = hull.map((point) => point[across] - from[across]) as [number, number, number, number?];
  const hit = (t: number, rise: number): [number, number] => [pointOn(hull, t)[along] - from[along], rise];
  if (d === undefined) return a > 0 === b > 0 ? [] : [hit(a / (a - b), b > 0 ? 1 : -1)];
  const height = (t: number): number => bezierAt(a, b, c, d, t);
  return [...turningPoints(a, b, c, d), 1].flatMap((high, i, stops) => {
    const low = stops[i - 1] ?? 0;
    const rise = Number(height(high) > 0) - Number(height(low) > 0);
    return rise ? [hit(bisect(height, low, high), rise)] : [];
  });
}
