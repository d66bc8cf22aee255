import { listOf, refuse } from "../../geometry/arguments.ts";
import type { Curve } from "../../geometry/curve.ts";
import { Transformable } from "../../geometry/transformable.ts";
import { toVector, type Vector, type VectorLike } from "../../geometry/vector.ts";
import type { LocatedTrail, Path, Shape, Trail } from "../diagram.ts";

/** What stands for a path. A trail starts at the origin. */
export type PathLike = Path | LocatedTrail | Trail | Shape;

export function curvesOf(caller: string, value: PathLike): readonly Curve[] {
  const curves = value instanceof Transformable ? value.curves : undefined;
  return curves ?? refuse(caller, "a path, a trail or a shape", value, (value as Shape)?.path ? "take its .path" : "");
}

/** The one curve of an argument that has to be a single trail. */
export function curveOf(caller: string, value: PathLike): Curve {
  const curves = curvesOf(caller, value);
  if (curves.length === 1) return curves[0]!;
  throw new TypeError(`${caller}: expected one trail, but this path has ${curves.length}; pick one from .trails`);
}

/** Some points, or the vertices of a path. */
export function pointsOf(caller: string, value: readonly VectorLike[] | PathLike): Vector[] {
  if (!(value instanceof Transformable)) return listOf(caller, value, toVector);
  return curvesOf(caller, value).flatMap((curve) => curve.vertices());
}
