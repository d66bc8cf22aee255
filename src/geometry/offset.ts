import { rad } from "./angle.ts";
import { arcCurve } from "./arc.ts";
import { finite, oneOf, options, positive } from "./arguments.ts";
import { turningPoints } from "./bezier.ts";
import { combine } from "./booleans/combine.ts";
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

interface Pen extends Required<ExpandOptions> {
  /** Whether the offset is one side of a band, and so has to wind round all that lies between it and the curve. */
  readonly isBand?: boolean;
}

/** As a share of the distance. */
const TOLERANCE = 1e-3;
/** Near a cusp, an offset swings half way round within a tiny range of the parameter. */
const MOST_HALVINGS = 20;
/** How often the sides of a band may cross. A wide one round a sharp bend of many segments is not worth merging. */
const MOST_MERGED = 3000;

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

/**
 * The loops around all that lies within `radius` of the given curves.
 * Those of a band too intricate to be merged overlap, but still fill rightly.
 */
export function expandCurves(
  caller: string,
  curves: readonly Curve[],
  radius: number,
  settings: ExpandOptions,
): Curve[] {
  const pen = { ...toPen(caller, options(caller, settings, ["join", "miterLimit", "cap"])), isBand: true };
  positive(caller, radius);
  const loops = curves.flatMap((curve) => {
    const ways = [curve, curve.reversed()];
    const sides = ways.map((way) => offset(way, radius, pen));
    if (sides[0]!.segments.length === 0) return [];
    if (curve.isLoop) return sides;
    const segments = sides.flatMap((side, i) => [...side.segments, ...cap(side.end.sub(ways[i]!.end), pen)]);
    return [new Curve(sides[0]!.start, segments).glued()];
  });
  const merged = combine("union", [{ curves: loops, rule: "nonzero" }], {
    finest: radius * TOLERANCE,
    mostCrossings: MOST_MERGED,
  });
  // Errors of fitting can leave pinholes at the centre of a bend.
  return merged?.filter((loop) => loop.length > 20 * radius * TOLERANCE) ?? loops;
}

function toPen(caller: string, { join = "miter", miterLimit = 10, cap = "butt" }: ExpandOptions): Pen {
  return {
    join: oneOf(caller, join, ["miter", "round", "bevel"]),
    miterLimit: positive(caller, miterLimit),
    cap: oneOf(caller, cap, ["butt", "round", "square"]),
  };
}

function offset(curve: Curve, distance: number, pen: Pen): Curve {
  const parts = smoothParts(new Curve(curve.start, curve.segments.flatMap(cutAtCusp)), Math.abs(distance) * 1e-9);
  if (parts.length === 0) return new Curve(curve.start, [], curve.isLoop);
  const runs = parts.map(({ start, segments }) => {
    const moved = segments.flatMap((segment) => offsetSegment(segment, distance, pen));
    return new Curve(start.add(aside(startHeading(segments[0]!), distance)), moved);
  });
  const joints = parts.map(({ segments, end: corner }, i): readonly Segment[] => {
    const next = (i + 1) % parts.length;
    const [before, after] = [endHeading(segments.at(-1)!), startHeading(parts[next]!.segments[0]!)];
    if ((next === 0 && !curve.isLoop) || isSmooth(before, after)) return [];
    if (before.cross(after) * Math.sign(distance) > -1e-9) return outerJoint(before, after, distance, pen);
    const sides = [segments.at(-1)!, parts[next]!.segments[0]!];
    const mayCut = next !== i && (!pen.isBand || (next > 0 && coverCorner(sides, before, after, distance)));
    const meetings = mayCut ? intersections([runs[i]!], [runs[next]!]) : [];
    const [meeting] = meetings.sort((p, q) => p.distance(corner) - q.distance(corner));
    // Going by way of the corner fills rightly, even where the runs are too short to cross.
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

/**
 * Whether the bands of two segments both cover all of their inner corner, so that one may give it up. A loop keeps its
 * last corner whole, or a point in every corner would be given up by all.
 */
function coverCorner(sides: readonly Segment[], before: Vector, after: Vector, distance: number): boolean {
  const reach = Math.abs(distance * before.cross(after)) / Math.min(1, 1 + before.dot(after));
  return sides.every(({ offset, controls }) => !controls && offset.norm() >= reach);
}

/** A segment that stops and turns back, as a spline does between repeated points, has a corner there. */
function cutAtCusp(segment: Segment): Segment[] {
  if (!segment.controls) return [segment];
  const [[a, b], c] = [segment.controls, segment.offset];
  const turns = [...turningPoints(0, a.x, b.x, c.x), ...turningPoints(0, a.y, b.y, c.y)];
  const isStopped = (t: number): boolean => segment.tangentAtParam(t).norm() < 1e-12 * (a.norm() + b.norm());
  const cusp = turns.find((t) => t > 1e-3 && t < 1 - 1e-3 && isStopped(t));
  return cusp ? [segment.section(0, cusp), segment.section(cusp, 1)] : [segment];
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

function offsetSegment(segment: Segment, distance: number, { isBand }: Pen): Segment[] {
  if (!segment.controls) return [segment];
  // Past the centre of a bend an offset runs backwards, and would unwind what it should cover. A band stops there.
  const reach = (t: number): number =>
    isBand ? distance / Math.max(1, -distance * segment.curvature(Math.max(1e-6, Math.min(1 - 1e-6, t)))) : distance;
  const pointAt = (t: number): Vector => segment.atParam(t).add(aside(headingOf(segment, t), reach(t)));
  const spoke = (t: number, way: number): Segment[] =>
    reach(t) === distance ? [] : [new Segment(aside(headingOf(segment, t), way * (reach(t) - distance)))];
  // A tiny distance must not ask for more than rounding allows.
  const size = Math.max(segment.offset.norm(), ...segment.controls.map((control) => control.norm()));
  const tolerance = Math.max(Math.abs(distance) * TOLERANCE, size * 1e-8);
  return [...spoke(0, 1), ...fitSegments(pointAt, tolerance, MOST_HALVINGS), ...spoke(1, -1)];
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
