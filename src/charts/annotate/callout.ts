import type { Diagram } from "../../diagram/diagram.ts";
import { trailFromVertices } from "../../diagram/paths/constructors.ts";
import { arc } from "../../diagram/shapes/round.ts";
import { quarterTurn } from "../../geometry/angle.ts";
import { options, positive, refuse } from "../../geometry/arguments.ts";
import { Bounded } from "../../geometry/bounded.ts";
import { boundingBox } from "../../geometry/box.ts";
import {
  type Direction,
  origin,
  toDirection,
  toVector,
  unitX,
  type Vector,
  type VectorLike,
} from "../../geometry/vector.ts";
import { onGround, toLabel } from "./label.ts";

/** Where a callout stands, and how it looks. */
export interface CalloutOptions {
  /** The way from the target to the bubble. The default is up and to the right. */
  readonly direction?: Direction;
  /** The gap between the target and the bubble. The default is three times the padding. */
  readonly distance?: number;
  /** The colour inside. A label with no colour of its own turns black or white to be read on it. */
  readonly fill?: string;
  /** The room round the label. The default is 0.4, which suits text of the usual size. */
  readonly padding?: number;
}

/** A label in a bubble that points at a point, or at the boundary of a diagram or a named part. */
export function callout(
  label: Diagram | string | number,
  target: VectorLike | Bounded,
  settings: CalloutOptions = {},
): Diagram {
  const caller = "callout";
  const known = ["direction", "distance", "fill", "padding"] as const;
  const { direction = [1, 1], padding = 0.4, fill } = options(caller, settings, known);
  const way = toDirection(caller, direction);
  const distance = positive(caller, settings.distance ?? 3 * positive(caller, padding));
  const tip = target instanceof Bounded ? boundaryOf(target, way) : toVector(caller, target);
  const content = toLabel(caller, label).center();
  const [width, height] = [
    content.width + 3 * positive(caller, padding),
    Math.max(content.height, 3 * padding) + 2 * padding,
  ];
  // The pointer leaves the top or bottom, unless the bubble is nearly level with the target.
  const isBeside = Math.abs(way.x) > 2 * Math.abs(way.y);
  const facing = isBeside ? unitX.scale(-Math.sign(way.x)) : unitX.perp().scale(-Math.sign(way.y));
  const [reach, span] = isBeside ? [width / 2, height / 2] : [height / 2, width / 2];
  const [radius, halfBase] = [0.75 * padding, 0.9 * padding];
  const along = facing.perp();
  // It stands towards the end of its side that is nearer to the target.
  const foot = (span - radius - halfBase) * Math.max(-0.85, Math.min(0.85, -1.2 * way.dot(along)));
  const centre = tip.add(way.scale(distance)).sub(facing.scale(reach)).sub(along.scale(foot));

  const onSide = (offset: number): Vector => facing.scale(reach).add(along.scale(offset));
  const pointer = [
    onSide(radius - span),
    onSide(foot - halfBase),
    tip.sub(centre),
    onSide(foot + halfBase),
    onSide(span - radius),
  ];
  const rest = [0, 1, 2, 3].flatMap((i) => {
    const side = trailFromVertices([origin, along.rotateBy((i + 1) / 4).scale(2 * ((i % 2 ? span : reach) - radius))]);
    return [arc(facing.rotateBy(i / 4), quarterTurn, radius).trail, ...(i < 3 ? [side] : [])];
  });
  const bubble = trailFromVertices(pointer)
    .concat(...rest)
    .glue()
    .at(pointer[0]!)
    .stroke()
    .lineJoin("round");
  return onGround(caller, content, bubble, fill).moveTo(centre);
}

function boundaryOf(target: Bounded, way: Vector): Vector {
  const box = boundingBox(target);
  const middle = box.boxCenter() ?? refuse("callout", "a target that is not empty", target);
  return target.maxRayTraceP(middle, way) ?? box.maxRayTraceP(middle, way) ?? middle;
}
