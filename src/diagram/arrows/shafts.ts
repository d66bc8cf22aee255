import { deg } from "../../geometry/angle.ts";
import { arcThrough, spanning } from "../../geometry/arc.ts";
import { bisect } from "../../geometry/bezier.ts";
import { boxAround } from "../../geometry/box.ts";
import { Curve } from "../../geometry/curve.ts";
import { NOWHERE } from "../../geometry/extent.ts";
import { Segment } from "../../geometry/segment.ts";
import { origin, type Vector } from "../../geometry/vector.ts";
import { group, leaf, type Node } from "../core/node.ts";
import { extentOf } from "../core/trace.ts";
import type { Subdiagram } from "../names/subdiagram.ts";
import type { ArrowLabel, ArrowLook } from "./arrow-options.ts";
import { type Break, DrawnArrow } from "./drawn-arrow.ts";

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
  const height = look.bend ? (from.distance(to) / 2) * Math.tan(look.bend.rad / 2) : 0;
  return arrowAlong(look.shaft ? spanning(look.shaft, from, to) : arcThrough(from, to, height), look);
}

/** An arrow between two parts' local origins, or between their boundaries. From a part to itself it is a loop. */
export function arrowBetweenParts(
  from: Subdiagram,
  to: Subdiagram,
  ends: "origins" | "boundaries",
  look: ArrowLook,
): Node {
  const way = to.location.sub(from.location);
  const isTogether = way.norm() === 0;
  if (isTogether && from.rawSub().node === to.rawSub().node) return arrowAlong(loopAt(from, look.loop), look);
  if (isTogether || ends === "origins") return arrowFromTo(from.location, to.location, look);
  const bend = look.bend ?? deg(0);
  return arrowFromTo(from.boundaryFrom(way.rotate(bend)), to.boundaryFrom(way.negate().rotate(bend.scale(-1))), look);
}

/** Clockwise, about as large as the part; a part with no size is taken to be one unit across. */
function loopAt(part: Subdiagram, side: Vector): Curve {
  const [out, back] = [side.rotate(deg(28)), side.rotate(deg(-28))];
  const across = Math.min(part.width, part.height) || Math.max(part.width, part.height) || 1;
  const foot = (aside: number, otherwise: Vector): Vector =>
    part.maxRayTraceP(part.location.add(side.perp().scale(aside)), side) ?? part.boundaryFrom(otherwise);
  const start = foot(across / 4, out);
  const offset = foot(-across / 4, back).sub(start);
  const size = 0.8 * across;
  return new Curve(start, [new Segment(offset, [out.scale(size), offset.add(back.scale(size))])]);
}

/** The parameters between which the shaft is within the label's box and its gap. */
function breakFor(shaft: Curve, label: ArrowLabel, offset: Vector): Break | undefined {
  const box = boxAround(extentOf(label.node)).translate(offset);
  const centre = box.boxCenter();
  if (!centre) return undefined;
  const gap = label.gap ?? Math.min(box.width, box.height) / 6;
  const outside = (param: number): number => {
    const { x, y } = shaft.pointAt(param).sub(centre);
    return Math.max(Math.abs(x) - box.width / 2, Math.abs(y) - box.height / 2) - gap;
  };
  const middle = labelParam(shaft, label.at);
  return outside(middle) < 0 ? [bisect(outside, middle, 0), bisect(outside, middle, 1)] : undefined;
}

const labelParam = (shaft: Curve, at: number): number =>
  Math.min(shaft.paramAtLength(at * shaft.length), shaft.isLoop ? 1 - 1e-9 : 1);

/** Centres the label on the normal of the shaft, just clear of the tangent. */
function labelOffset(shaft: Curve, { node, at, side, gap }: ArrowLabel): Vector {
  const extent = extentOf(node);
  const box = boxAround(extent);
  const centre = box.boxCenter() ?? origin;
  const param = labelParam(shaft, at);
  const point = shaft.pointAt(param);
  if (side === "over") return point.sub(centre);
  const left = shaft.headingAt(param).perp();
  const bulge = shaft
    .pointAt(1 / 2)
    .sub(shaft.start)
    .cross(shaft.end.sub(shaft.start));
  const normal = (side ? side === "right" : bulge > 1e-6 * shaft.length ** 2) ? left.negate() : left;
  const behind = extent.support(-normal.x, -normal.y);
  const distance =
    (behind === NOWHERE ? 0 : behind + centre.dot(normal)) + (gap ?? Math.min(box.width, box.height) / 3);
  return point.add(normal.scale(distance)).sub(centre);
}
