import type { Diagram } from "../../diagram/diagram.ts";
import { fromSegments } from "../../diagram/shapes/lines.ts";
import { finite, fraction, options, positive } from "../../geometry/arguments.ts";
import type { Bounded } from "../../geometry/bounded.ts";
import { bezier3, straight } from "../../geometry/segment.ts";
import type { Direction, VectorLike } from "../../geometry/vector.ts";
import { beyond, toLabel } from "./label.ts";
import { toSpan } from "./span.ts";

/** How a brace looks. */
export interface BraceOptions {
  /** A diagram or a string, to stand upright at the brace's point. */
  readonly label?: Diagram | string | number;
  /** Where along the brace its point is, from 0 to 1. The default is 0.5. */
  readonly labelAt?: number;
  /** From its ends to its point. The default suits the label, or else the length. */
  readonly depth?: number;
  /** How far off it stands. The default is a third of its depth. */
  readonly gap?: number;
}

/** A curly brace from one point to another, which points to the left of that way. */
export function brace(from: VectorLike, to: VectorLike, options?: BraceOptions): Diagram;
/** A curly brace along one side of a diagram or a named part. */
export function brace(thing: Bounded, side: Direction, options?: BraceOptions): Diagram;
export function brace(first: VectorLike | Bounded, second: Direction, settings: BraceOptions = {}): Diagram {
  const caller = "brace";
  const { labelAt = 0.5 } = options(caller, settings, ["label", "labelAt", "depth", "gap"]);
  const { from, to, length, outward } = toSpan(caller, first, second);
  const label = settings.label === undefined ? undefined : toLabel(caller, settings.label);
  // Words set the scale, so that the braces of one figure are alike.
  const usual = label ? Math.max(0.65, length / 40) : length / 12;
  const depth = positive(caller, settings.depth ?? Math.min(usual, length / 4));
  const gap = finite(caller, settings.gap ?? depth / 3);
  const before = fraction(caller, labelAt) * length;

  /** From an end up to the point, along the x axis. */
  const half = (run: number) => {
    const [x, y] = [Math.min(0.6 * depth, run / 2), depth / 2];
    const curls = [bezier3([0, 0.7 * y], [0.4 * x, y], [x, y]), bezier3([0.6 * x, 0], [x, 0.3 * y], [x, y])] as const;
    return fromSegments([curls[0], straight([run - 2 * x, 0]), curls[1]]).trail;
  };
  const curve = half(before).concat(
    half(length - before)
      .reflectX()
      .reverse(),
  );
  const line = curve
    .rotateTo(to.sub(from))
    .at(from.add(outward.scale(gap)))
    .stroke()
    .lineJoin("round")
    .lineCap("round");
  const point = from.lerp(to, labelAt).add(outward.scale(gap + depth));
  return label ? beyond(label, point, outward).atop(line) : line;
}
