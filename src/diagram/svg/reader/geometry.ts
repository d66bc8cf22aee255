import type { Outline } from "../../../geometry/outline.ts";
import { type PathData, parsePathData } from "../../paths/path-data.ts";
import { type Rectangle, rectangle } from "../outlines.ts";
import type { Context } from "./context.ts";
import { requireWithin } from "./limits.ts";
import { type Axis, LARGEST_NUMBER, lengthOf, numbersIn } from "./values.ts";
import type { Element } from "./xml.ts";

export interface Geometry {
  readonly outline: Outline;
  /** See `PathData`. */
  readonly withinArcs?: ReadonlySet<number>;
}

/** How far along a quarter circle's tangents its Bézier controls lie. */
const KAPPA = (4 * (Math.SQRT2 - 1)) / 3;

/** `x`, `y`, `width` and `height`, of which the last two may be missing. */
export function placeOf({ attributes }: Pick<Element, "attributes">, context: Context): Rectangle {
  const { x, y, width, height } = attributes;
  return {
    x: lengthOf(x, "width", context) ?? 0,
    y: lengthOf(y, "height", context) ?? 0,
    width: lengthOf(width, "width", context) ?? Number.NaN,
    height: lengthOf(height, "height", context) ?? Number.NaN,
  };
}

/** A path or a basic shape, in its own coordinates. Nothing if it has no size. */
export function geometryOf(element: Element, context: Context): Geometry | undefined {
  if (element.name === "path") {
    const { paths } = context.file;
    if (!paths.has(element)) paths.set(element, pathOf(element, context));
    return paths.get(element);
  }
  const outline = shapeOf(element, context);
  return outline && { outline };
}

export function pathDataOf({ attributes: { d = "" } }: Element): PathData {
  // Refused before it is parsed, which takes far more memory. A straight segment has two numbers, and a curve six.
  let numbers = 0;
  for (const _ of d.matchAll(/z|\d+\.?\d*/gi)) requireWithin("path segments", ++numbers / 3);
  return parsePathData(d === "none" ? "" : d);
}

function pathOf(element: Element, { file }: Context): Geometry | undefined {
  const path = pathDataOf(element);
  const isInRange = path.outline.coordinates.every((value) => Math.abs(value) < LARGEST_NUMBER);
  if (path.error || !isInRange) file.warn(element, "a path has a mistake in its data, so it is not drawn in full");
  return isInRange && path.outline.verbs !== "" ? path : undefined;
}

function shapeOf(element: Element, context: Context): Outline | undefined {
  const { name, attributes } = element;
  const length = (key: string, axis: Axis): number | undefined => lengthOf(attributes[key], axis, context);
  const point = (x: string, y: string): [number, number] => [length(x, "width") ?? 0, length(y, "height") ?? 0];
  if (name === "line") return { verbs: "ML", coordinates: [...point("x1", "y1"), ...point("x2", "y2")] };
  if (name === "polyline" || name === "polygon") {
    const numbers = numbersIn(attributes.points);
    const count = Math.floor(numbers.length / 2);
    if (count < 2) return undefined;
    const verbs = `M${"L".repeat(count - 1)}${name === "polygon" ? "Z" : ""}`;
    return { verbs, coordinates: numbers.slice(0, 2 * count) };
  }
  const radii = name === "circle" ? [length("r", "diagonal")] : [length("rx", "width"), length("ry", "height")];
  const [across, down] = radii.map((radius) => (radius! >= 0 ? radius : undefined));
  const [rx, ry] = [across ?? down ?? 0, down ?? across ?? 0];
  if (name === "circle" || name === "ellipse") return rx * ry > 0 ? ellipse(...point("cx", "cy"), rx, ry) : undefined;
  const box = placeOf(element, context);
  if (name !== "rect" || !(box.width > 0 && box.height > 0)) return undefined;
  return rx * ry > 0 ? rounded(box, Math.min(rx, box.width / 2), Math.min(ry, box.height / 2)) : rectangle(box);
}

/** The quarter of an ellipse that starts `quarter` right angles round from its right: that point, and then a curve. */
function quadrant(x: number, y: number, rx: number, ry: number, quarter: number): number[] {
  const [cos, sin] = [[1, 0, -1, 0][quarter]!, [0, 1, 0, -1][quarter]!];
  const at = (u: number, v: number): number[] => [x + rx * (u * cos - v * sin), y + ry * (u * sin + v * cos)];
  return [...at(1, 0), ...at(1, KAPPA), ...at(KAPPA, 1), ...at(0, 1)];
}

function ellipse(x: number, y: number, rx: number, ry: number): Outline {
  const curves = [0, 1, 2, 3].flatMap((quarter) => quadrant(x, y, rx, ry, quarter).slice(2));
  return { verbs: "MCCCCZ", coordinates: [x + rx, y, ...curves] };
}

function rounded({ x, y, width, height }: Rectangle, rx: number, ry: number): Outline {
  const [left, right, top, bottom] = [x + rx, x + width - rx, y + ry, y + height - ry];
  const corners = [
    quadrant(right, top, rx, ry, 3),
    quadrant(right, bottom, rx, ry, 0),
    quadrant(left, bottom, rx, ry, 1),
    quadrant(left, top, rx, ry, 2),
  ];
  return { verbs: "MLCLCLCLCZ", coordinates: [left, y, ...corners.flat()] };
}
