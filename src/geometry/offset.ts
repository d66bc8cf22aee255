import { rad } from "./angle.ts";
import { arcCurve } from "./arc.ts";
import { finite, oneOf, options, positive } from "./arguments.ts";
import { Curve } from "./curve.ts";
import { fitSegments } from "./fit-curve.ts";
import { intersections } from "./intersect.ts";
import { nearestParam } from "./nearest-param.ts";
import { endHeading, headingOf, Segment, startHeading } from "./segment.ts";
import type { Vector } from "./vector.ts";

/** How an offset curve goes round the outside of a corner. The defaults are those of a drawn line. */
export interface OffsetOptions {
  /** How corners are turned. */
  readonly join?: "miter" | "round" | "bevel";
  /** Bevels a corner whose miter would be longer than this many times the distance. */
  readonly miterLimit?: number;
}

/** As `OffsetOptions`, with how the ends of a line are closed. */
export interface ExpandOptions extends OffsetOptions {
  /** How lines end. */
  readonly cap?: "butt" | "round" | "square";
}

type Pen = Required<ExpandOptions>;

/** As a share of the distance. */
const TOLERANCE = 1e-3;

/** The curves that keep `distance` to the right of the given ones. */
export function offsetCurves(
  caller: string,
  curves: readonly Curve[],
  distance: number,
  settings: OffsetOptions,
): Curve[] {
  const pen = toPen(caller, options(caller, settings, ["join", "miterLimit"]));
  return finite(caller, distance) === 0 ? [...curves] : curves.map((curve) => offset(curve, distance, pen));
}

/** The loops around all that lies within `radius` of the given curves: one for a line, and two for a loop. */
export function expandCurves(
  caller: string,
  curves: readonly Curve[],
  radius: number,
  settings: ExpandOptions,
): Curve[] {
  const pen = toPen(caller, options(caller, settings, ["join", "miterLimit", "cap"]));
  positive(caller, radius);
  return curves.flatMap((curve) => {
    const ways = [curve, curve.reversed()];
    const sides = ways.map((way) => offset(way, radius, pen));
    if (sides[0]!.segments.length === 0) return [];
    if (curve.isLoop) return sides;
    const segments = sides.flatMap((side, i) => [...side.segments, ...cap(side.end.sub(ways[i]!.end), pen)]);
    return [new Curve(sides[0]!.start, segments).glued()];
  });
}

function toPen(caller: string, { join = "miter", miterLimit = 10, cap = "butt" }: ExpandOptions): Pen {
  return {
    join: oneOf(caller, join, ["miter", "round", "bevel"]),
    miterLimit: positive(caller, miterLimit),
    cap: oneOf(caller, cap, ["butt", "round", "square"]),
  };
}

function offset(curve: Curve, distance: number, pen: Pen): Curve {
  const parts = smoothParts(curve, Math.abs(distance) * 1e-9);
  if (parts.length === 0) return new Curve(curve.start, [], curve.isLoop);
  const runs = parts.map(({ start, segments }) => {
    const moved = segments.flatMap((segment) => offsetSegment(segment, distance));
    return new Curve(start.add(aside(startHeading(segments[0]!), distance)), moved);
  });
  const joints = parts.map(({ segments, end: corner }, i): readonly Segment[] => {
    const next = (i + 1) % parts.length;
    const [before, after] = [endHeading(segments.at(-1)!), startHeading(parts[next]!.segments[0]!)];
    if ((next === 0 && !curve.isLoop) || isSmooth(before, after)) return [];
    if (before.cross(after) * Math.sign(distance) > -1e-9) return outerJoint(before, after, distance, pen);
    const meetings = next === i ? [] : intersections([runs[i]!], [runs[next]!]);
    const [meeting] = meetings.sort((p, q) => p.distance(corner) - q.distance(corner));
    // Runs too short to cross are joined by way of the corner, which still fills correctly.
    if (!meeting) return Curve.through([runs[i]!.end, corner, runs[next]!.start]).segments;
    runs[i] = runs[i]!.section(0, nearestParam(runs[i]!, meeting));
    runs[next] = runs[next]!.section(nearestParam(runs[next]!, meeting), 1);
    return [];
  });
  const result = new Curve(
    runs[0]!.start,
    runs.flatMap((run, i) => [...run.segments, ...joints[i]!]),
  );
  return curve.isLoop ? result.glued() : result;
}

/** The stretches from one corner to the next, without the segments that are too short to have a heading. */
function smoothParts({ segments, points }: Curve, shortest: number): Curve[] {
  const parts: [start: Vector, segments: Segment[]][] = [];
  for (const [i, segment] of segments.entries()) {
    if ([segment.offset, ...(segment.controls ?? [])].every((point) => point.norm() <= shortest)) continue;
    const current = parts.at(-1)?.[1];
    if (current && isSmooth(endHeading(current.at(-1)!), startHeading(segment))) current.push(segment);
    else parts.push([points[i]!, [segment]]);
  }
  return parts.map((part) => new Curve(...part));
}

const isSmooth = (before: Vector, after: Vector): boolean => before.distance(after) < 1e-7;
const aside = (heading: Vector, distance: number): Vector => heading.perp().scale(-distance);

function offsetSegment(segment: Segment, distance: number): Segment[] {
  const pointAt = (t: number): Vector => segment.atParam(t).add(aside(headingOf(segment, t), distance));
  return segment.controls ? fitSegments(pointAt, Math.abs(distance) * TOLERANCE) : [segment];
}

function outerJoint(before: Vector, after: Vector, distance: number, pen: Pen): readonly Segment[] {
  const [from, to] = [aside(before, distance), aside(after, distance)];
  const bend = Math.abs(Math.atan2(before.cross(after), before.dot(after)));
  if (pen.join === "round") return arcCurve(from, rad(Math.sign(distance) * bend)).segments;
  if (pen.join === "bevel" || Math.cos(bend / 2) * pen.miterLimit < 1) return [new Segment(to.sub(from))];
  const reach = Math.abs(distance) * Math.tan(bend / 2);
  return [new Segment(before.scale(reach)), new Segment(after.scale(reach))];
}

/** The way round the end of a line, from the point at `side` of that end to the one opposite. */
function cap(side: Vector, pen: Pen): readonly Segment[] {
  if (pen.cap === "round") return arcCurve(side, rad(Math.PI)).segments;
  const across = new Segment(side.scale(-2));
  return pen.cap === "butt" ? [across] : [new Segment(side.perp()), across, new Segment(side.perp().negate())];
}
