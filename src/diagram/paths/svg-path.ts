import { refuse } from "../../geometry/arguments.ts";
import { stretch } from "../../geometry/matrix.ts";
import { curvesOfOutline, mapOutline } from "../../geometry/outline.ts";
import { Rope } from "../../geometry/rope.ts";
import { Path } from "../diagram.ts";
import { parsePathData } from "./path-data.ts";

/** The path that the `d` attribute of an SVG path describes. It is flipped, so that it looks as it does in SVG. */
export function pathFromSvg(data: string): Path {
  if (typeof data !== "string") refuse("pathFromSvg", "a string of SVG path data", data);
  const { outline, error } = parsePathData(data);
  if (error) throw new SyntaxError(`pathFromSvg: ${error}`);
  if (!outline.coordinates.every(Number.isFinite)) refuse("pathFromSvg", "path data with finite numbers", data);
  return new Path(Rope.of(curvesOfOutline(mapOutline(outline, stretch(1, -1)))));
}
