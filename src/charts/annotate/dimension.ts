import { arrowBetween } from "../../diagram/arrows/arrows.ts";
import type { Diagram } from "../../diagram/diagram.ts";
import { mconcat } from "../../diagram/layout/combine.ts";
import { fromVertices } from "../../diagram/shapes/lines.ts";
import { local } from "../../diagram/style/measure.ts";
import { finite, options } from "../../geometry/arguments.ts";
import type { Bounded } from "../../geometry/bounded.ts";
import type { Direction, Vector, VectorLike } from "../../geometry/vector.ts";
import { beyond, toLabel } from "./label.ts";
import { toSpan } from "./span.ts";

/** How a dimension line looks. */
export interface DimensionOptions {
  /** A diagram or a string. The default is the length, to two decimal places or three figures; `""` gives none. */
  readonly label?: Diagram | string | number;
  /** How far to the left the line stands; to the right if negative. The default leaves room for the label. */
  readonly offset?: number;
}

/** A line with two heads that measures from one point to another, to the left of that way. */
export function dimension(from: VectorLike, to: VectorLike, options?: DimensionOptions): Diagram;
/** A line with two heads that measures one side of a diagram or a named part. */
export function dimension(thing: Bounded, side: Direction, options?: DimensionOptions): Diagram;
export function dimension(first: VectorLike | Bounded, second: Direction, settings: DimensionOptions = {}): Diagram {
  const caller = "dimension";
  options(caller, settings, ["label", "offset"]);
  const { from, to, length, outward } = toSpan(caller, first, second);
  const label = toLabel(caller, settings.label ?? Number(length < 1 ? length.toPrecision(3) : length.toFixed(2)));
  const em = Math.max(Math.min(1, length / 2), length / 40);
  const fitsInLine = label.width > 0 && label.diameter(outward.perp()) + 2 * em < length;
  const offset = finite(caller, settings.offset ?? Math.max(em, fitsInLine ? label.diameter(outward) / 2 + em / 3 : 0));
  const away = offset < 0 ? outward.negate() : outward;
  const onLine = (end: Vector): Vector => end.add(outward.scale(offset));
  // As on a technical drawing, these stop short of what is measured and run a little past the line.
  const extension = (end: Vector): Diagram =>
    fromVertices([
      Math.abs(offset) > em / 2 ? end.add(away.scale(em / 6)) : onLine(end).sub(away.scale(em / 4)),
      onLine(end).add(away.scale(em / 4)),
    ]);
  const line = arrowBetween(onLine(from), onLine(to), {
    arrowTail: "dart",
    lengths: local(0.4 * em),
    ...(fitsInLine && { label, labelSide: "over" }),
  });
  const isBeside = !fitsInLine && label.width > 0;
  const aside = isBeside ? [beyond(label, onLine(from.lerp(to, 0.5)).add(away.scale(em / 6)), away)] : [];
  return mconcat([...aside, line, extension(from), extension(to)]);
}
