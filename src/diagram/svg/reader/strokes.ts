import { averageScale, determinant, type Matrix } from "../../../geometry/matrix.ts";
import type { Item, Outline, Stroke } from "../../../scene/scene.ts";
import type { Context } from "./context.ts";
import { paintOf, type Target } from "./paint.ts";
import { eachChord, lengthAlong } from "./polylines.ts";
import { lengthOf, lengthsOf, numbersIn } from "./values.ts";

/** More dashes than anyone can see would only keep a PDF viewer busy. */
const MOST_DASHES = 100_000;
/** In pixels: by how much a stretched line may be too thick or too thin in places, before the author is told. */
const TOLERANCE = 1;

export function strokeWidthOf(context: Context): number {
  const width = lengthOf(context.style["stroke-width"], "diagonal", context) ?? 1;
  return width < 0 ? 1 : width;
}

/** The line along an outline, which is given both in the element's coordinates and on the page. */
export function stroked(own: Outline, outline: Outline, target: Target, context: Context): Item[] {
  const { style, matrix, file } = context;
  const paint = paintOf("stroke", target, context);
  const ownWidth = strokeWidthOf(context);
  if (!paint || ownWidth === 0 || outline.verbs === "") return [];
  if (paint.kind === "pattern") {
    file.unsupported(target.element, "a line that is painted with a pattern is left out; turn it into a path");
    return [];
  }
  const { along, across, error } = style["vector-effect"] === "non-scaling-stroke" ? UNSCALED : scalesOf(own, matrix);
  if (ownWidth * error > TOLERANCE) {
    file.unsupported(target.element, "a line that is stretched one way gets an even width; turn it into a path");
  }
  const [miterLimit = 4] = numbersIn(style["stroke-miterlimit"]);
  const stroke: Stroke = {
    paint,
    width: ownWidth * across,
    cap: (["round", "square"] as const).find((cap) => cap === style["stroke-linecap"]) ?? "butt",
    join: (["round", "bevel"] as const).find((join) => join === style["stroke-linejoin"]) ?? "miter",
    miterLimit: miterLimit < 1 ? 4 : miterLimit,
    ...dashesOf(own, along, target, context),
  };
  return [{ kind: "path", outline, stroke }];
}

const UNSCALED = { along: 1, across: 1, error: 0 };

/**
 * How a line grows along its length and across it. A scene's lines have one width, so under an uneven stretch these
 * are means, which are exact for a straight line. `error` is the most by which the edge or the end of a line of width 1
 * is then out of place.
 */
function scalesOf(outline: Outline, matrix: Matrix): typeof UNSCALED {
  const [a, b, c, d] = matrix;
  const scale = averageScale(matrix);
  const even = { along: scale, across: scale, error: 0 };
  if (Math.abs(a * a + b * b + c * c + d * d - 2 * scale ** 2) < 1e-6 * scale ** 2) return even;
  let [before, after, least, most, slant] = [0, 0, Infinity, 0, 0];
  eachChord(outline, 4, (_x, _y, dx, dy) => {
    const [x, y] = [a * dx + c * dy, b * dx + d * dy];
    const [own, mapped] = [Math.hypot(dx, dy), Math.hypot(x, y)];
    if (own === 0) return;
    slant = Math.max(slant, Math.abs(x * (c * dx - a * dy) + y * (d * dx - b * dy)) / (2 * own * mapped));
    [before, after] = [before + own, after + mapped];
    [least, most] = [Math.min(least, own / mapped), Math.max(most, own / mapped)];
  });
  if (after === 0) return even;
  const [area, mean] = [Math.abs(determinant(matrix)), before / after];
  const error = Math.max(area * (most - mean), area * (mean - least), slant);
  return { along: after / before, across: area * mean, error };
}

function dashesOf(
  own: Outline,
  scale: number,
  target: Target,
  context: Context,
): Pick<Stroke, "dashes" | "dashOffset"> {
  const solid = { dashes: [], dashOffset: 0 };
  const lengths = lengthsOf(context.style["stroke-dasharray"], "diagonal", context);
  const period = lengths.reduce((sum, length) => sum + length, 0);
  if (period === 0 || lengths.some((length) => length < 0)) return solid;
  context.file.reading.budget.spend("path segments", lengths.length);
  const [length, [statedLength = 0]] = [lengthAlong(own), numbersIn(target.element.attributes.pathLength)];
  const unit = statedLength > 0 ? length / statedLength : 1;
  if (!((length / (period * unit)) * lengths.length <= 2 * MOST_DASHES)) return solid;
  const offset = lengthOf(context.style["stroke-dashoffset"], "diagonal", context) ?? 0;
  return { dashes: lengths.map((dash) => dash * unit * scale), dashOffset: offset * unit * scale };
}
