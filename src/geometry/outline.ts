import { bezierAt, bezierMaximum, bezierRoots, bisect, turningPoints } from "./bezier.ts";
import { Curve } from "./curve.ts";
import { NOWHERE } from "./extent.ts";
import type { Matrix } from "./matrix.ts";
import { Segment } from "./segment.ts";
import { Vector } from "./vector.ts";

/**
 * Curves packed as absolute coordinates, which is the form that is quick to measure and to draw.
 * Each letter of `verbs` consumes coordinates: M and L two, C (a cubic Bézier) six, Z (close) none.
 */
export interface Outline {
  readonly verbs: string;
  readonly coordinates: readonly number[];
}

/** What is inside loops that overlap: all that they wind round, or what an odd number of them hold. */
export type FillRule = "nonzero" | "evenodd";
export const FILL_RULES: readonly FillRule[] = ["nonzero", "evenodd"];

/** Shapes of one kind share their verbs. */
let latestVerbs = "";

/** Curves with no segments are left out: they have no envelope and draw nothing. */
export function outlineOf(curves: readonly Curve[]): Outline {
  const verbs: string[] = [];
  const coordinates: number[] = [];
  for (const { start, segments, isLoop, exactPoints } of curves) {
    if (segments.length === 0) continue;
    let { x, y } = start;
    verbs.push("M");
    coordinates.push(x, y);
    const drawn = isLoop && !segments.at(-1)!.controls ? segments.length - 1 : segments.length;
    for (let i = 0; i < drawn; i++) {
      const { offset, controls } = segments[i]!;
      if (controls) coordinates.push(x + controls[0].x, y + controls[0].y, x + controls[1].x, y + controls[1].y);
      x = exactPoints ? exactPoints[i + 1]!.x : x + offset.x;
      y = exactPoints ? exactPoints[i + 1]!.y : y + offset.y;
      verbs.push(controls ? "C" : "L");
      coordinates.push(x, y);
    }
    if (isLoop) verbs.push("Z");
  }
  const joined = verbs.join("");
  if (joined !== latestVerbs) latestVerbs = joined;
  return { verbs: latestVerbs, coordinates: coordinates.slice() };
}

export function mapOutline({ verbs, coordinates }: Outline, m: Matrix): Outline {
  const mapped = coordinates.slice();
  for (let i = 0; i < mapped.length; i += 2) {
    const x = coordinates[i]!;
    const y = coordinates[i + 1]!;
    mapped[i] = m[0] * x + m[2] * y + m[4];
    mapped[i + 1] = m[1] * x + m[3] * y + m[5];
  }
  return { verbs, coordinates: mapped };
}

/** See `Extent.support`. */
export function outlineSupport({ verbs, coordinates: c }: Outline, x: number, y: number): number {
  let most = NOWHERE;
  let current = 0;
  for (let v = 0, i = 0; v < verbs.length; v++) {
    if (verbs[v] === "Z") continue;
    const previous = current;
    current = c[i++]! * x + c[i++]! * y;
    if (verbs[v] === "C") {
      const first = current;
      const second = c[i++]! * x + c[i++]! * y;
      current = c[i++]! * x + c[i++]! * y;
      if (first > most || second > most) most = Math.max(most, bezierMaximum(previous, first, second, current));
    }
    if (current > most) most = current;
  }
  return most;
}

/** A segment's four control points, as indices of their x coordinates. A line repeats each of its ends. */
export type Piece = (p0: number, p1: number, p2: number, p3: number) => void;

/** Visits every segment, the closing ones too, and calls `finish` after each subpath. */
export function eachPiece({ verbs }: Outline, visit: Piece, finish?: (isLoop: boolean) => void): void {
  let start = 0;
  for (let v = 0, i = 0; v < verbs.length; v++) {
    const verb = verbs[v];
    if (verb === "M") start = i;
    else if (verb === "L") visit(i - 2, i - 2, i, i);
    else if (verb === "C") visit(i - 2, i, i + 2, i + 4);
    else visit(i - 2, i - 2, start, start);
    i += verb === "C" ? 6 : verb === "Z" ? 0 : 2;
    if ((verbs[v + 1] ?? "M") === "M") finish?.(verb === "Z");
  }
}

/** See `Extent.hits`. A segment that lies along the line is not hit. */
export function outlineHits(outline: Outline, from: Vector, along: Vector): number[] {
  const c = outline.coordinates;
  const square = along.dot(along);
  const aside = (i: number): number => along.x * (c[i + 1]! - from.y) - along.y * (c[i]! - from.x);
  const ahead = (i: number): number => (along.x * (c[i]! - from.x) + along.y * (c[i + 1]! - from.y)) / square;
  const hits: number[] = [];
  eachPiece(outline, (p0, p1, p2, p3) => {
    if (p0 === p1) {
      const t = aside(p0) / (aside(p0) - aside(p3));
      if (t > -1e-8 && t < 1 + 1e-8) hits.push(ahead(p0) + t * (ahead(p3) - ahead(p0)));
      return;
    }
    for (const t of bezierRoots(aside(p0), aside(p1), aside(p2), aside(p3))) {
      hits.push(bezierAt(ahead(p0), ahead(p1), ahead(p2), ahead(p3), t));
    }
  });
  return hits;
}

/** Whether filling the outline's loops would cover `point`. */
export function outlineContains(outline: Outline, point: Vector, rule: FillRule = "nonzero"): boolean {
  const c = outline.coordinates;
  let winding = 0;
  let crossings = 0;
  const cross: Piece = (p0, p1, p2, p3) => {
    const ys = [c[p0 + 1]! - point.y, c[p1 + 1]! - point.y, c[p2 + 1]! - point.y, c[p3 + 1]! - point.y] as const;
    if (Math.min(...ys) > 0 || Math.max(...ys) <= 0) return;
    const height = (t: number): number => bezierAt(...ys, t);
    let low = 0;
    for (const high of [...turningPoints(...ys), 1]) {
      const rise = Number(height(high) > 0) - Number(height(low) > 0);
      if (rise && bezierAt(c[p0]!, c[p1]!, c[p2]!, c[p3]!, bisect(height, low, high)) > point.x) crossings += rise;
      low = high;
    }
  };
  eachPiece(outline, cross, (isLoop) => {
    if (isLoop) winding += crossings;
    crossings = 0;
  });
  return rule === "nonzero" ? winding !== 0 : winding % 2 !== 0;
}

/**
 * The curves that an outline packs. A subpath that already ends at its start gets no extra closing segment,
 * unless `count` says how many segments it has.
 */
export function curvesOfOutline(outline: Outline, count?: number): Curve[] {
  const point = (i: number): Vector => new Vector(outline.coordinates[i]!, outline.coordinates[i + 1]!);
  const curves: Curve[] = [];
  let points: Vector[] = [];
  let segments: Segment[] = [];
  const add: Piece = (p0, p1, p2, p3) => {
    const from = point(p0);
    points[0] ??= from;
    points.push(point(p3));
    segments.push(new Segment(point(p3).sub(from), p0 === p1 ? undefined : [point(p1).sub(from), point(p2).sub(from)]));
  };
  eachPiece(outline, add, (isLoop) => {
    if (count ? segments.length > count : isLoop && segments.at(-1)!.offset.norm() === 0) segments.pop();
    if (segments.length > 0) curves.push(new Curve(points[0]!, segments, isLoop, points.slice(0, segments.length + 1)));
    [points, segments] = [[], []];
  });
  return curves;
}
