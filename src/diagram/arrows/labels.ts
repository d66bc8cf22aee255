import { bisect } from "../../geometry/bezier.ts";
import { boxAround } from "../../geometry/box.ts";
import type { Curve } from "../../geometry/curve.ts";
import { NOWHERE } from "../../geometry/extent.ts";
import { origin, type Vector } from "../../geometry/vector.ts";
import { extentOf } from "../core/trace.ts";
import type { ArrowLabel } from "./arrow-options.ts";
import type { Break } from "./drawn-arrow.ts";

/** The parameters between which the shaft is within the label's box and its gap. */
export function breakFor(shaft: Curve, label: ArrowLabel, offset: Vector): Break | undefined {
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
export function labelOffset(shaft: Curve, { node, at, side, gap }: ArrowLabel): Vector {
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
