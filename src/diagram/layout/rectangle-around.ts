import { options } from "../../geometry/arguments.ts";
import type { Bounded } from "../../geometry/bounded.ts";
import type { Curve } from "../../geometry/curve.ts";
import { NOWHERE } from "../../geometry/extent.ts";
import { IDENTITY } from "../../geometry/matrix.ts";
import { rectangle } from "../../geometry/polygon.ts";
import { inkReach, SIDES } from "../compile/ink.ts";
import { paint } from "../compile/paint.ts";
import { roomOf } from "../core/spacer.ts";

/** What `boundingRect` holds besides the envelope. */
export interface RectOptions {
  /** Whether it holds all the ink of lines whose width is local (`lwL`), with their caps and miters. */
  readonly lineWidths?: boolean;
}

/** Measures other than local ones have no size until the diagram is drawn. */
const ONLY_LOCAL = { global: 0, normalized: 0, output: 0 };

/** One loop, or none for an empty envelope. */
export function rectangleAround(value: Bounded, settings: RectOptions): Curve[] {
  const { lineWidths = false } = options("boundingRect", settings, ["lineWidths"]);
  const room = roomOf("boundingRect", value);
  const ink = inkReach(lineWidths ? paint(room, { matrix: IDENTITY, units: ONLY_LOCAL }) : []);
  const reach = SIDES.map(({ x, y }, side) => Math.max(value.support(x, y), ink[side]!));
  return reach.includes(NOWHERE) ? [] : [rectangle(-reach[0]!, -reach[1]!, reach[2]!, reach[3]!)];
}
