import { refuse } from "../../geometry/arguments.ts";
import { Bounded } from "../../geometry/bounded.ts";
import { type Direction, toDirection, toVector, type Vector, type VectorLike } from "../../geometry/vector.ts";

/** What a brace or a dimension line measures. */
export interface Span {
  readonly from: Vector;
  readonly to: Vector;
  readonly length: number;
  /** The unit vector to the left of the way from one end to the other, where the mark goes. */
  readonly outward: Vector;
}

/** From two points, or from anything with an envelope and the direction of one of its sides. */
export function toSpan(caller: string, first: VectorLike | Bounded, second: Direction): Span {
  const [from, to] =
    first instanceof Bounded
      ? sideOf(caller, first, toDirection(caller, second))
      : [toVector(caller, first), toVector(caller, second as VectorLike)];
  const length = from.distance(to);
  if (length === 0) throw new RangeError(`${caller}: expected a span with some length, but both ends are at ${from}`);
  return { from, to, length, outward: to.sub(from).normalize().perp() };
}

function sideOf(caller: string, thing: Bounded, outward: Vector): [Vector, Vector] {
  const along = outward.perp().negate();
  const [from, to] = thing.extent(along) ?? refuse(caller, "something that is not empty", thing);
  const middle = thing.envelopeP(outward);
  return [middle.add(along.scale(from)), middle.add(along.scale(to))];
}
