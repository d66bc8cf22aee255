import type { Diagram } from "../../diagram/diagram.ts";
import { mconcat } from "../../diagram/layout/combine.ts";
import { fromVertices } from "../../diagram/shapes/lines.ts";
import { arc, wedge } from "../../diagram/shapes/round.ts";
import { turn } from "../../geometry/angle.ts";
import { options, positive, whole } from "../../geometry/arguments.ts";
import { origin, signedAngleBetween, toVector, type Vector, type VectorLike } from "../../geometry/vector.ts";
import { beyond, toLabel } from "./label.ts";

/** How the mark of an angle looks. */
export interface AngleMarkOptions {
  /** A diagram or a string, to stand upright on the bisector. */
  readonly label?: Diagram | string | number;
  /** The default is a quarter of the shorter arm. */
  readonly radius?: number;
  /** How many arcs, from 1 to 4, to show which angles are equal. Giving it draws a right angle with arcs too. */
  readonly arcs?: number;
  /** The colour inside the mark. */
  readonly fill?: string;
  /** Marks the angle that is more than half a turn. */
  readonly reflex?: boolean;
}

/** Marks the angle at `vertex` between the arms to two points: with an arc, or with a square if it is a right angle. */
export function angleMark(
  from: VectorLike,
  vertex: VectorLike,
  to: VectorLike,
  settings: AngleMarkOptions = {},
): Diagram {
  const caller = "angleMark";
  const { label, arcs, fill, reflex } = options(caller, settings, ["label", "radius", "arcs", "fill", "reflex"]);
  const centre = toVector(caller, vertex);
  const [first, second] = [toVector(caller, from).sub(centre), toVector(caller, to).sub(centre)];
  const shorter = Math.min(first.norm(), second.norm());
  if (shorter === 0)
    throw new RangeError(`${caller}: an arm has no length; the vertex is the second of the three points`);
  const radius = positive(caller, settings.radius ?? shorter / 4);
  const lesser = signedAngleBetween(second, first).turn;
  const sweep = turn(reflex ? lesser - (Math.sign(lesser) || 1) : lesser);
  const bisector = first.rotate(sweep.scale(1 / 2)).normalize();

  const isRight = arcs === undefined && Math.abs(Math.abs(sweep.turn) - 1 / 4) < 1e-6;
  const corner = [first.normalize(), bisector.scale(Math.SQRT2), second.normalize()].map((way) =>
    way.scale(0.7 * radius),
  );
  const radii = Array.from({ length: whole(caller, arcs ?? 1, 1, 4) }, (_, i) => radius * (1 - 0.15 * i));
  const parts: Diagram[] = isRight ? [fromVertices(corner)] : radii.map((r) => arc(first, sweep, r));
  if (fill !== undefined) {
    const inside = isRight ? fromVertices([origin, ...corner], { closed: true }) : wedge(radius, first, sweep);
    parts.push(inside.fc(fill).lw("none"));
  }
  if (label !== undefined)
    parts.unshift(between(toLabel(caller, label), bisector, Math.abs(sweep.rad) / 2, radius, shorter));
  return mconcat(parts).moveTo(centre);
}

/** Beyond the arc, and as far out as it takes to be clear of both arms, if they are long enough for that. */
function between(label: Diagram, bisector: Vector, halfAngle: number, radius: number, armLength: number): Diagram {
  const placed = beyond(label, bisector.scale(radius), bisector);
  if (halfAngle >= Math.PI / 2 || halfAngle === 0) return placed;
  const overhangs = [1, -1].map((side) => {
    const outward = bisector.rotateBy((side * (halfAngle + Math.PI / 2)) / (2 * Math.PI));
    return placed.extent(outward)?.[1] ?? 0;
  });
  const further = (Math.max(...overhangs) + Math.min(label.width, label.height) / 8) / Math.sin(halfAngle);
  return placed.translate(bisector.scale(Math.max(0, Math.min(further, armLength - radius))));
}
