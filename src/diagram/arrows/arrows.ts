import { finite, given, type Optional } from "../../geometry/arguments.ts";
import { origin, toVector, Vector, type VectorLike } from "../../geometry/vector.ts";
import { Diagram } from "../diagram.ts";
import { curveOf, type PathLike } from "../paths/path-like.ts";
import { type ArrowOptions, toArrowLook } from "./arrow-options.ts";
import { arrowAlong, arrowFromTo } from "./shafts.ts";

/** An arrow from one point to another. Its envelope is that of its shaft and label, and it has no trace. */
export function arrowBetween(from: VectorLike, to: VectorLike, options?: ArrowOptions): Diagram {
  return straightArrow("arrowBetween", toVector("arrowBetween", from), toVector("arrowBetween", to), options);
}

/** An arrow from a point along a vector. */
export function arrowAt(from: VectorLike, along: VectorLike, options?: ArrowOptions): Diagram {
  const start = toVector("arrowAt", from);
  return straightArrow("arrowAt", start, start.add(toVector("arrowAt", along)), options);
}

/** An arrow from the origin along a vector. */
export function arrowV(along: VectorLike, ...options: Optional<ArrowOptions>): Diagram {
  return straightArrow("arrowV", origin, toVector("arrowV", along), given(options));
}

/** An arrow from the origin to the right. */
export function arrow(length: number, ...options: Optional<ArrowOptions>): Diagram {
  return straightArrow("arrow", origin, new Vector(finite("arrow", length), 0), given(options));
}

/** An arrow that follows a trail or a shape, where that lies. */
export function arrowFromLocatedTrail(
  trail: PathLike,
  options?: Omit<ArrowOptions, "arrowShaft" | "bend" | "route" | "cornerRadius">,
): Diagram {
  const caller = "arrowFromLocatedTrail";
  if (options && "route" in Object(options)) throw new TypeError(`${caller}: the trail is the route, so give no other`);
  return new Diagram(arrowAlong(curveOf(caller, trail), toArrowLook(caller, options)));
}

function straightArrow(caller: string, from: Vector, to: Vector, options: ArrowOptions | undefined): Diagram {
  return new Diagram(arrowFromTo(from, to, toArrowLook(caller, options)));
}
