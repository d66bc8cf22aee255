import { fullTurn } from "../../geometry/angle.ts";
import { arcCurve, arcThrough } from "../../geometry/arc.ts";
import { oneOf, refuse } from "../../geometry/arguments.ts";
import { type BoundingBox, boxAround } from "../../geometry/box.ts";
import { Curve } from "../../geometry/curve.ts";
import { shift } from "../../geometry/matrix.ts";
import { type Outline, outlineHits, outlineOf, outlineSupport } from "../../geometry/outline.ts";
import { origin, unit_X, Vector } from "../../geometry/vector.ts";
import { memo } from "../../scene/memo.ts";
import { curvesOf, type PathLike } from "../paths/path-like.ts";

/** The end of an arrow, one unit long, pointing along the x axis with its point at the origin. */
export interface Tip {
  /** Filled in the line's colour. */
  readonly solid: Outline;
  /** Drawn with the line's pen. */
  readonly lines: Outline;
  /** How far behind the point the shaft stops. */
  readonly neck: number;
  /** How far from the point any of it lies. */
  readonly reach: number;
}

/** A line through points given as x, y, x, y… */
const line = (...xy: number[]): Curve => Curve.through(xy.flatMap((x, i) => (i % 2 ? [] : new Vector(x, xy[i + 1]!))));

/** The loop made of an upper half and its mirror image. */
function symmetric(upper: Curve): Curve {
  const lower = upper.mapped([1, 0, 0, -1, 0, 0]).reversed();
  return new Curve(upper.start, [...upper.segments, ...lower.segments]).glued();
}

/** From the point out to a barb and in to a notch, by arcs that are hollowed by the given depths. */
function barbed(barb: Vector, notch: number, outer: number, inner: number): Curve {
  const arcs = [arcThrough(origin, barb, outer), arcThrough(barb, new Vector(-notch, 0), inner)];
  return new Curve(
    origin,
    arcs.flatMap((arc) => arc.segments),
  );
}

const vee = (x: number): Curve[] =>
  [1, -1].map((side) => arcThrough(new Vector(x, 0), new Vector(x - 0.6, side * 0.5), side * 0.08));

const DRAWINGS = {
  none: () => [],
  dart: () => [symmetric(line(0, 0, -1, 0.36, -0.72, 0))],
  halfDart: () => [line(0, 0, -1, 0.4, -0.72, 0).closed()],
  tri: () => [symmetric(line(0, 0, -1, 0.42, -1, 0))],
  spike: () => [symmetric(barbed(new Vector(-1, 0.42), 0.76, 0, 0.05))],
  thorn: () => [symmetric(barbed(new Vector(-1, 0.45), 0.7, 0.07, 0.05))],
  diamond: () => [symmetric(line(0, 0, -0.5, 0.3, -1, 0))],
  dot: () => [arcCurve(new Vector(0.3, 0), fullTurn).glued().mapped(shift(-0.3, 0))],
  block: () => [symmetric(line(0, 0, 0, 0.22, -1, 0.22, -1, 0))],
  quill: () => [symmetric(line(-0.28, 0, 0, 0.28, -0.72, 0.28, -1, 0))],
  vee: () => vee(0),
  twoHeads: () => [...vee(0), ...vee(-0.4), line(0, 0, -0.4, 0)],
  hook: () => [arcThrough(new Vector(-0.4, 0), new Vector(-0.4, -0.6), 0.3).mapped([4 / 3, 0, 0, 1, 0.4 / 3, 0])],
  bar: () => [line(0, 0.4, 0, -0.4)],
} satisfies Record<string, () => Curve[]>;

/**
 * The name of a head or tail, or a path of your own that points along the x axis. That is scaled to the tip's
 * length; its loops are filled in the line's colour and its lines are drawn.
 */
export type ArrowTip =
  | "none"
  | "dart"
  | "halfDart"
  | "tri"
  | "spike"
  | "thorn"
  | "diamond"
  | "dot"
  | "block"
  | "quill"
  | "vee"
  | "twoHeads"
  | "hook"
  | "bar"
  | PathLike;

type TipName = keyof typeof DRAWINGS;
const builtIn = /* @__PURE__ */ memo(64, (name: TipName) => tipOf(DRAWINGS[name]()));

export function toTip(caller: string, tip: ArrowTip): Tip {
  if (typeof tip === "string") return builtIn(oneOf(caller, tip, Object.keys(DRAWINGS) as TipName[]));
  const curves = curvesOf(caller, tip);
  const box = boxOf(curves);
  const length = box.width || box.height || refuse(caller, "a head or tail that has a size", tip);
  return tipOf(curves.map((curve) => curve.mapped([1 / length, 0, 0, 1 / length, -box.support(1, 0) / length, 0])));
}

function tipOf(curves: readonly Curve[]): Tip {
  const [solid, lines] = [true, false].map((isLoop) =>
    outlineOf(curves.filter((curve) => curve.isLoop === isLoop)),
  ) as [Outline, Outline];
  const reach = Math.max(
    0,
    ...boxOf(curves)
      .getAllCorners()
      .map((corner) => corner.norm()),
  );
  return { solid, lines, neck: neckOf({ solid, lines }, 0), reach };
}

/** How far behind a tip's point a line stops that runs `aside` to the left of its axis. */
export function neckOf({ solid, lines }: Pick<Tip, "solid" | "lines">, aside: number): number {
  const back = (outline: Outline): number =>
    outlineHits(outline, new Vector(0, aside), unit_X).reduce((s, t) => Math.max(s, t), 0);
  // The shaft ends a little way into a solid tip, so that no gap shows at its corners.
  return Math.max(0.85 * back(solid), back(lines));
}

function boxOf(curves: readonly Curve[]): BoundingBox {
  const outline = outlineOf(curves);
  return boxAround({ support: (x, y) => outlineSupport(outline, x, y) });
}
