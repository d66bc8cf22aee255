import { Angle, toAngle } from "../../geometry/angle.ts";
import { callable, finite, listOf, options, refuse, whole } from "../../geometry/arguments.ts";
import { Curve, MOST_SEGMENTS } from "../../geometry/curve.ts";
import { shift } from "../../geometry/matrix.ts";
import { facing, regularPolygon } from "../../geometry/polygon.ts";
import { Rope } from "../../geometry/rope.ts";
import {
  centroid,
  type Direction,
  origin,
  toDirection,
  toVector,
  unit_Y,
  unitX,
  unitY,
  Vector,
  type VectorLike,
} from "../../geometry/vector.ts";
import { memo } from "../../scene/memo.ts";
import type { Shape } from "../diagram.ts";
import { Path, shapeOf } from "../diagram.ts";
import { type PathLike, pointsOf } from "../paths/path-like.ts";

/** A regular polygon about the origin, from the length of its sides, standing on one of them. */
export function regPoly(sides: number, length: number): Shape {
  return standing("regPoly", whole("regPoly", sides, 3, MOST_SEGMENTS), length);
}

/** An equilateral triangle about its centroid, pointing up. */
export const triangle = (side: number): Shape => standing("triangle", 3, side);
/** The same as `triangle`. */
export const eqTriangle = (side: number): Shape => standing("eqTriangle", 3, side);
/** A regular polygon of 5 sides. */
export const pentagon = (side: number): Shape => standing("pentagon", 5, side);
/** A regular polygon of 6 sides. */
export const hexagon = (side: number): Shape => standing("hexagon", 6, side);
/** A regular polygon of 7 sides. */
export const heptagon = (side: number): Shape => standing("heptagon", 7, side);
/** A regular polygon of 8 sides. */
export const octagon = (side: number): Shape => standing("octagon", 8, side);
/** A regular polygon of 9 sides. */
export const nonagon = (side: number): Shape => standing("nonagon", 9, side);
/** A regular polygon of 10 sides. */
export const decagon = (side: number): Shape => standing("decagon", 10, side);
/** A regular polygon of 11 sides. */
export const hendecagon = (side: number): Shape => standing("hendecagon", 11, side);
/** A regular polygon of 12 sides. */
export const dodecagon = (side: number): Shape => standing("dodecagon", 12, side);

/** Polygons with up to this many sides share one outline for each number of them. */
const MOST_SIDES_SHARED = 100;
const withUnitSides = /* @__PURE__ */ memo(MOST_SIDES_SHARED, (sides: number) => newStanding(sides, 1));

function standing(caller: string, sides: number, length: number): Shape {
  const size = Math.abs(finite(caller, length));
  if (size === 0 || sides > MOST_SIDES_SHARED) return newStanding(sides, size);
  return size === 1 ? withUnitSides(sides) : withUnitSides(sides).scale(size);
}

function newStanding(sides: number, length: number): Shape {
  const radius = length / (2 * Math.sin(Math.PI / sides));
  // The first corner is Haskell's: the lower end of the steepest side on the right.
  const first = unit_Y.scale(radius).rotateBy((Math.floor((sides - 3) / 4) + 0.5) / sides);
  return shapeOf(regularPolygon(sides, first));
}

/** A polygon's form, in one of three ways, and its placing. */
export type PolygonOptions = (
  | {
      /** Regular, with its corners at `radius` (by default 1) from the centre. */ readonly sides: number;
      readonly radius?: number;
    }
  | {
      /** Each corner's distance from the centre, with the angles between one and the next. */ readonly radii: readonly number[];
      readonly angles: readonly Angle[];
    }
  | {
      /** Each side's length but the last, with the turns between one and the next. */ readonly lengths: readonly number[];
      readonly angles: readonly Angle[];
    }
) & {
  /** Which way a side faces: down for `"horizontal"` (the default), right for `"vertical"`, or any direction. */
  readonly orient?: "horizontal" | "vertical" | "none" | Direction;
  readonly center?: VectorLike;
};

/** A polygon about the origin or `center`. Haskell's `PolyRegular`, `PolyPolar` and `PolySides` are its three forms. */
export function polygon(form: PolygonOptions): Shape {
  if (typeof form === "number" || Array.isArray(form)) {
    refuse(
      "polygon",
      "an object of options",
      form,
      "see also regPoly(5, 1) and fromVertices(points, { closed: true })",
    );
  }
  const known = ["sides", "radius", "radii", "lengths", "angles", "orient", "center"];
  const { orient = "horizontal", center = origin } = options("polygon", form, known as (keyof PolygonOptions)[]);
  const plain = unoriented(form);
  const side = orient === "horizontal" ? unit_Y : orient === "vertical" ? unitX : orient;
  const turned = side === "none" ? plain : facing(plain, toDirection("polygon", side));
  const { x, y } = toVector("polygon", center);
  return shapeOf(turned.mapped(shift(x, y)));
}

function unoriented(form: PolygonOptions): Curve {
  if ("sides" in form) {
    const first = new Vector(finite("polygon", form.radius ?? 1), 0);
    return regularPolygon(whole("polygon", form.sides, 3, MOST_SEGMENTS), first);
  }
  if (!("angles" in form)) refuse("polygon", "sides, or angles with radii or lengths", form);
  const angles = listOf("polygon", form.angles, toAngle);
  const sizes = listOf("polygon", "radii" in form ? form.radii : form.lengths, finite).slice(0, angles.length + 1);
  let heading = new Angle(0);
  const spokes = sizes.map((size, i) => {
    if (i > 0) heading = heading.add(angles[i - 1]!);
    return ("radii" in form ? unitX : unitY).rotate(heading).scale(size);
  });
  if ("radii" in form) return Curve.through(spokes).closed();
  const corners = [origin];
  for (const side of spokes) corners.push(corners.at(-1)!.add(side));
  const middle = centroid(corners);
  return Curve.through(corners.map((corner) => corner.sub(middle))).closed();
}

/**
 * Joins each point to the one `skip` further on, or to the one whose index a function gives, as one path.
 * `star(2, pentagon(1))` is a pentagram.
 */
export function star(skip: number | ((index: number) => number), points: readonly VectorLike[] | PathLike): Shape {
  const corners = pointsOf("star", points);
  const step = typeof skip === "number" ? (index: number): number => index + skip : callable("star", skip);
  const next = (index: number): number => {
    const target = whole("star", step(index), -MOST_SEGMENTS, MOST_SEGMENTS) % corners.length;
    return (target + corners.length) % corners.length;
  };
  const through = (indices: number[]): Curve => Curve.through(indices.map((index) => corners[index]!));
  const visited = new Set<number>();
  const curves = corners.flatMap((_, first) => {
    const run: number[] = [];
    let index = first;
    for (; !visited.has(index); index = next(index)) {
      visited.add(index);
      run.push(index);
    }
    // A run ends by meeting itself, which makes a loop, or an earlier run. What leads up to that is a line.
    const split = run.includes(index) ? run.indexOf(index) : run.length;
    const lead = split > 0 ? [through([...run.slice(0, split), index])] : [];
    return split < run.length ? [...lead, through(run.slice(split)).closed()] : lead;
  });
  return new Path(Rope.of(curves)).stroke();
}
