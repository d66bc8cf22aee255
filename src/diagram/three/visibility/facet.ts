import Flatbush from "flatbush";
import { boxOf as tightBoxOf } from "../../../geometry/box-tree.ts";
import { areaVector, type Vector3 } from "../vector3.ts";

// Everything in this folder works on projected points: x and y are the picture's, and z grows towards the viewer.
// Projection keeps planes flat, and the picture has been scaled to about one unit.

/** Distances below this are rounding errors. */
export const tolerance = 1e-7;

/** A flat, convex polygon. */
export interface Facet<Paint> {
  /** Anticlockwise in the picture. */
  readonly corners: readonly Vector3[];
  /** Of length 1, towards the viewer. */
  readonly normal: Vector3;
  readonly area: number;
  /** Of two facets in one plane, the one with the lower rank is on top. */
  readonly rank: number;
  readonly paint: Paint;
}

/** A projected face as facets: itself, triangles if it is warped, or none if it is seen edge on. */
export function facetsOf<Paint>(face: readonly Vector3[], rank: number, paint: Paint): Facet<Paint>[] {
  const corners = face.filter((corner, i) => corner.distance(face.at(i - 1)!) > tolerance / 10);
  if (corners.length < 3) return [];
  const area = areaVector(corners);
  const normal = area.normalize().scale(area.z < 0 ? -1 : 1);
  const facet = { corners: area.z < 0 ? corners.toReversed() : corners, normal, area: Math.abs(area.z), rank, paint };
  if (corners.length > 3 && corners.some((corner) => Math.abs(heightAbove(facet, corner)) > tolerance / 10)) {
    return corners.slice(2).flatMap((corner, i) => facetsOf([corners[0]!, corners[i + 1]!, corner], rank, paint));
  }
  return facet.area > tolerance ** 2 && normal.z > tolerance ? [facet] : [];
}

/** How far a point is in front of a facet's plane. */
export function heightAbove({ corners, normal }: Facet<unknown>, { x, y, z }: Vector3): number {
  const base = corners[0]!;
  return normal.x * (x - base.x) + normal.y * (y - base.y) + normal.z * (z - base.z);
}

/** How far a point is, in the picture, on the inner side of a facet's edge. */
export function depthInside({ corners }: Facet<unknown>, edge: number, { x, y }: Vector3): number {
  const from = corners[edge]!;
  const to = corners[(edge + 1) % corners.length]!;
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  return (dx * (y - from.y) - dy * (x - from.x)) / Math.sqrt(dx * dx + dy * dy);
}

/** The part of a convex polygon where an affine function is positive. */
export function keepPositive(corners: readonly Vector3[], measure: (point: Vector3) => number): Vector3[] {
  const values = corners.map(measure);
  const kept: Vector3[] = [];
  for (const [i, value] of values.entries()) {
    const next = (i + 1) % corners.length;
    const nextValue = values[next]!;
    if (value >= 0) kept.push(corners[i]!);
    if (value * nextValue < 0) kept.push(corners[i]!.lerp(corners[next]!, value / (value - nextValue)));
  }
  return kept;
}

/** Indexes shapes by their boxes in the picture. The result finds those whose box meets that of some points. */
export function indexByBox(shapes: readonly (readonly Vector3[])[]): (points: readonly Vector3[]) => number[] {
  if (shapes.length === 0) return () => [];
  const index = new Flatbush(shapes.length);
  for (const points of shapes) index.add(...boxOf(points));
  index.finish();
  return (points) => index.search(...boxOf(points));
}

export function boxOf(
  points: readonly Vector3[],
  margin = tolerance,
): [left: number, bottom: number, right: number, top: number] {
  const [left, bottom, right, top] = tightBoxOf(points);
  return [left - margin, bottom - margin, right + margin, top + margin];
}
