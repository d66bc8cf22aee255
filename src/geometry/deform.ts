import { callable, refuse } from "./arguments.ts";
import { fromPoints } from "./box.ts";
import { Curve } from "./curve.ts";
import { fitSegments } from "./fit-curve.ts";
import { toVector, type Vector, type VectorLike } from "./vector.ts";

/** Any continuous map of the plane. */
export type Deformation = (point: Vector) => VectorLike;

/** Projects sideways onto the line x = 0. */
export const parallelX0: Deformation = ({ y }) => [0, y];
/** Projects vertically onto the line y = 0. */
export const parallelY0: Deformation = ({ x }) => [x, 0];
/** Projects towards the origin onto the line x = 1. */
export const perspectiveX1: Deformation = ({ x, y }) => [1, y / x];
/** Projects towards the origin onto the line y = 1. */
export const perspectiveY1: Deformation = ({ x, y }) => [x / y, 1];
/** The view from the origin along the x axis: heights shrink with distance, and x is kept. */
export const facingX: Deformation = ({ x, y }) => [x, y / x];
/** The view from the origin along the y axis: widths shrink with distance, and y is kept. */
export const facingY: Deformation = ({ x, y }) => [x / y, y];

/** As a share of the deformed curve's size. */
const TOLERANCE = 1e-4;

export function deformCurve(curve: Curve, deformation: Deformation): Curve {
  callable("deform", deformation);
  const map = (point: Vector): Vector => {
    const image = deformation(point);
    try {
      return toVector("deform", image);
    } catch {
      return refuse("deform", `the function to give a finite point for [${point.x}, ${point.y}]`, image);
    }
  };
  const images = curve.segments.map((segment, i) => (t: number) => map(segment.atParam(t).add(curve.points[i]!)));
  const size = fromPoints(images.flatMap((image) => [image(0), image(0.37), image(1)]))
    .boxExtents()
    .norm();
  const segments = images.flatMap((image) => fitSegments(image, size * TOLERANCE));
  return new Curve(map(curve.start), segments, curve.isLoop);
}
