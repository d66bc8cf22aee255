import { deg } from "../../geometry/angle.ts";
import { arcThrough, spanning } from "../../geometry/arc.ts";
import { Curve } from "../../geometry/curve.ts";
import { Segment } from "../../geometry/segment.ts";
import type { Vector } from "../../geometry/vector.ts";
import { group, leaf, type Node } from "../core/node.ts";
import type { Subdiagram } from "../names/subdiagram.ts";
import type { ArrowLook } from "./arrow-options.ts";
import { betweenBoundaries } from "./crossings.ts";
import { DrawnArrow } from "./drawn-arrow.ts";
import { breakFor, labelOffset } from "./labels.ts";
import { elbowFromSides, rounded, routeBetween } from "./routes.ts";

const SAME_ORIGIN = "the two parts have the same origin, so no arrow is drawn; name each part before you move it";
const OVERLAP = "the two parts overlap along the shaft, so the arrow joins their origins; move them apart";

/** The tree of an arrow that follows a curve, with its label. */
export function arrowAlong(shaft: Curve, look: ArrowLook): Node {
  if (!look.label) return leaf(new DrawnArrow(shaft, look));
  const offset = labelOffset(shaft, look.label);
  const arrow = leaf(
    new DrawnArrow(shaft, look, look.label.side === "over" ? breakFor(shaft, look.label, offset) : undefined),
  );
  return group([look.label.node, arrow], [offset.x, offset.y, 0, 0]);
}

export function arrowFromTo(from: Vector, to: Vector, look: ArrowLook): Node {
  return arrowAlong(withCorners(shaftFromTo(from, to, look), look), look);
}

/** An arrow between two parts' local origins, or between their boundaries. From a part to itself it is a loop. */
export function arrowBetweenParts(
  from: Subdiagram,
  to: Subdiagram,
  ends: "origins" | "boundaries",
  look: ArrowLook,
): Node {
  const warned = (reason: string): Node =>
    arrowFromTo(from.location, to.location, { ...look, warning: `${look.caller}: ${reason}` });
  if (from.location.distance(to.location) <= 1e-12 * from.location.norm()) {
    return from.rawSub().node === to.rawSub().node ? arrowAlong(loopAt(from, look.loop), look) : warned(SAME_ORIGIN);
  }
  if (ends === "origins") return arrowFromTo(from.location, to.location, look);
  const shaft = shaftOutside(from, to, look);
  return shaft ? arrowAlong(shaft, look) : warned(OVERLAP);
}

/** An arrow between the given sides of two parts. An elbow leaves and arrives square to those sides. */
export function arrowBetweenSides(from: Subdiagram, out: Vector, to: Subdiagram, back: Vector, look: ArrowLook): Node {
  const shaft =
    look.route === "elbow"
      ? elbowFromSides(from, out, to, back, (2 * lesserSide([from, to])) / 5 || from.location.distance(to.location) / 8)
      : shaftFromTo(from.boundaryFrom(out), to.boundaryFrom(back), look);
  return arrowAlong(withCorners(shaft, look, [from, to]), look);
}

/** The shaft from one part's boundary to another's; undefined if none of it is outside both. */
export function shaftOutside(from: Subdiagram, to: Subdiagram, look: ArrowLook): Curve | undefined {
  if (look.route || look.shaft) {
    const [start, end] = [from.location, to.location];
    const whole = look.route ? routeBetween(start, end, look.route, [from, to]) : shaftFromTo(start, end, look);
    const outside = betweenBoundaries(whole, from, to);
    return outside && withCorners(outside, look, [from, to]);
  }
  const way = to.location.sub(from.location);
  const bend = look.bend ?? deg(0);
  return shaftFromTo(from.boundaryFrom(way.rotate(bend)), to.boundaryFrom(way.negate().rotate(bend.negate())), look);
}

/** A route's corners are still sharp. */
function shaftFromTo(from: Vector, to: Vector, { route, shaft, bend }: ArrowLook): Curve {
  if (route) return routeBetween(from, to, route);
  if (shaft) return spanning(shaft, from, to);
  return arcThrough(from, to, bend ? (from.distance(to) / 2) * Math.tan(bend.rad / 2) : 0);
}

function withCorners(shaft: Curve, { route, cornerRadius }: ArrowLook, parts: Subdiagram[] = []): Curve {
  return route ? rounded(shaft, cornerRadius ?? (lesserSide(parts) / 5 || shaft.length / 20)) : shaft;
}

const lesserSide = (parts: Subdiagram[]): number =>
  parts.length > 0 ? Math.min(...parts.flatMap((part) => [part.width, part.height])) : 0;

/** Clockwise, about as large as the part; a part with no size is taken to be one unit across. */
export function loopAt(part: Subdiagram, side: Vector): Curve {
  const [out, back] = [side.rotate(deg(28)), side.rotate(deg(-28))];
  const across = Math.min(part.width, part.height) || Math.max(part.width, part.height) || 1;
  const foot = (aside: number, otherwise: Vector): Vector =>
    part.maxRayTraceP(part.location.add(side.perp().scale(aside)), side) ?? part.boundaryFrom(otherwise);
  const start = foot(across / 4, out);
  const offset = foot(-across / 4, back).sub(start);
  const size = 0.8 * across;
  return new Curve(start, [new Segment(offset, [out.scale(size), offset.add(back.scale(size))])]);
}
