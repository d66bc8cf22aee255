import { given, type Optional } from "../../geometry/arguments.ts";
import type { Bounded } from "../../geometry/bounded.ts";
import type { Shape } from "../diagram.ts";
import { shapeOf } from "../diagram.ts";
import { rectangleAround } from "./rectangle-around.ts";

/**
 * The smallest upright rectangle around the envelope of a diagram, path or trail. With `lineWidths`, it also holds
 * all the ink of lines whose width is local (`lwL`), with their caps and miters.
 */
export function boundingRect(value: Bounded, ...settings: Optional<{ readonly lineWidths?: boolean }>): Shape {
  return shapeOf(...rectangleAround(value, given(settings) ?? {}));
}
