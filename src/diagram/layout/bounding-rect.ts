import { given, type Optional, options } from "../../geometry/arguments.ts";
import { type Bounded, toBounded } from "../../geometry/bounded.ts";
import { NOWHERE } from "../../geometry/extent.ts";
import { IDENTITY } from "../../geometry/matrix.ts";
import { rectangle } from "../../geometry/polygon.ts";
import { inkReach, SIDES } from "../compile/ink.ts";
import { paint } from "../compile/paint.ts";
import { roomOf } from "../core/spacer.ts";
import { shapeOf } from "../paths/path.ts";
import type { Shape } from "../paths/shape.ts";

/** Measures other than local ones have no size until the diagram is drawn. */
const ONLY_LOCAL = { global: 0, normalized: 0, output: 0 };

/**
 * The smallest upright rectangle around the envelope of a diagram, path or trail. With `lineWidths`, it also holds
 * all the ink of lines whose width is local (`lwL`), with their caps and miters.
 */
export function boundingRect(value: Bounded, ...settings: Optional<{ readonly lineWidths?: boolean }>): Shape {
  const { lineWidths = false } = options("boundingRect", given(settings) ?? {}, ["lineWidths"]);
  toBounded("boundingRect", value);
  const items = lineWidths ? paint(roomOf("boundingRect", value), { matrix: IDENTITY, units: ONLY_LOCAL }) : [];
  const ink = inkReach(items);
  const reach = SIDES.map(({ x, y }, side) => Math.max(value.support(x, y), ink[side]!));
  return reach.includes(NOWHERE) ? shapeOf() : shapeOf(rectangle(-reach[0]!, -reach[1]!, reach[2]!, reach[3]!));
}
