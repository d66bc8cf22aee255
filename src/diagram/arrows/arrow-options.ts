import { type Angle, toAngle } from "../../geometry/angle.ts";
import { callable, finite, fraction, nonNegative, oneOf, options, refuse } from "../../geometry/arguments.ts";
import type { Curve } from "../../geometry/curve.ts";
import { type Direction, toDirection, unitY, type Vector } from "../../geometry/vector.ts";
import { EMPTY, type Node, nodeOf } from "../core/node.ts";
import type { Diagram } from "../diagram.ts";
import { curveOf, type PathLike } from "../paths/path-like.ts";
import { type Measure, type MeasureLike, toMeasure } from "../style/measure.ts";
import { NO_STYLE, type Style } from "../style/style.ts";
import { Styleable } from "../style/styleable.ts";
import { ROUTES, type Route } from "./routes.ts";
import { type ArrowTip, type Tip, toTip } from "./tips.ts";

/** Styles one part of an arrow: `(part) => part.lc("red").lw("thick")`. */
export type PartStyle = (part: Styleable) => Styleable;

/** How an arrow looks. Heads and tails take the line's colour, and keep their shape under any later scaling. */
export interface ArrowOptions {
  /** One of the arrows of mathematics: → ↪ ↠ ↦ ⇒ and =. It chooses the tips that you do not. */
  readonly kind?: "to" | "hook" | "twoHeads" | "mapsTo" | "double" | "equal";
  /** The default is `"dart"`. */
  readonly arrowHead?: ArrowTip;
  /** The default is `"none"`. A tail points away from the shaft, so any head makes a two-headed arrow. */
  readonly arrowTail?: ArrowTip;
  /** A trail that is turned and scaled to run between the arrow's ends. */
  readonly arrowShaft?: PathLike;
  /** Makes the shaft an arc that sets out this far to the left of the straight way; to the right if negative. */
  readonly bend?: Angle;
  /** Makes the shaft of level and upright lines: `"-|"` sets out level, `"|-"` upright, and `"elbow"` turns twice. */
  readonly route?: Route;
  /** The radius of a route's corners. The default suits the size of the parts, and 0 leaves them sharp. */
  readonly cornerRadius?: number;
  /** The side on which an arrow from a named part to itself loops. The default is above. */
  readonly loop?: Direction;
  /** The default is `"normal"`, or more if the line is thick or the output small. */
  readonly headLength?: MeasureLike;
  /** As `headLength`. */
  readonly tailLength?: MeasureLike;
  /** Sets both lengths. */
  readonly lengths?: MeasureLike;
  /** How far short of its end the arrow stops. */
  readonly headGap?: MeasureLike;
  /** How far past its start the arrow begins. */
  readonly tailGap?: MeasureLike;
  /** Sets both gaps. */
  readonly gaps?: MeasureLike;
  /** Styles the head alone. */
  readonly headStyle?: PartStyle;
  /** Styles the tail alone. */
  readonly tailStyle?: PartStyle;
  /** Styles the shaft, and so the tips that take its colour. */
  readonly shaftStyle?: PartStyle;
  /** A diagram to put beside the shaft, upright. */
  readonly label?: Diagram;
  /** How far along the shaft's length the label is, from 0 to 1. The default is 0.5. */
  readonly labelAt?: number;
  /** Seen along the arrow. The default is the outside of a bend, and otherwise left. `"over"` breaks the shaft. */
  readonly labelSide?: "left" | "right" | "over";
  /** The distance from shaft to label. The default is a third of the label's lesser side, or a sixth if it is over. */
  readonly labelGap?: number;
}

export interface ArrowEnd {
  readonly tip: Tip;
  readonly length: Measure | undefined;
  readonly gap: Measure;
  readonly style: Style;
}

export interface ArrowLabel {
  readonly node: Node;
  readonly at: number;
  readonly side: ArrowOptions["labelSide"];
  readonly gap: number | undefined;
}

/** `ArrowOptions`, checked. */
export interface ArrowLook {
  /** The function that the author called. */
  readonly caller: string;
  /** What to tell the author when the arrow is drawn. */
  readonly warning?: string;
  readonly isDouble: boolean;
  readonly route: Route | undefined;
  readonly cornerRadius: number | undefined;
  readonly head: ArrowEnd;
  readonly tail: ArrowEnd;
  readonly shaftStyle: Style;
  readonly shaft: Curve | undefined;
  readonly bend: Angle | undefined;
  readonly loop: Vector;
  readonly label: ArrowLabel | undefined;
}

const KINDS = {
  to: ["none", "vee"],
  hook: ["hook", "vee"],
  twoHeads: ["none", "twoHeads"],
  mapsTo: ["bar", "vee"],
  double: ["none", "vee"],
  equal: ["none", "none"],
} as const satisfies Record<NonNullable<ArrowOptions["kind"]>, readonly [tail: ArrowTip, head: ArrowTip]>;

export const ARROW_OPTIONS = [
  "kind",
  "arrowHead",
  "arrowTail",
  "arrowShaft",
  "bend",
  "route",
  "cornerRadius",
  "loop",
  "headLength",
  "tailLength",
  "lengths",
  "headGap",
  "tailGap",
  "gaps",
  "headStyle",
  "tailStyle",
  "shaftStyle",
  "label",
  "labelAt",
  "labelSide",
  "labelGap",
] as const;

export function toArrowLook(caller: string, given: ArrowOptions = {}): ArrowLook {
  const { kind, loop = unitY, labelAt = 0.5 } = options(caller, given, ARROW_OPTIONS);
  const kinds = Object.keys(KINDS) as (keyof typeof KINDS)[];
  const [tail, head] = kind === undefined ? (["none", "dart"] as const) : KINDS[oneOf(caller, kind, kinds)];
  const { arrowHead = head, arrowTail = tail } = given;
  const optional = <T, U>(value: T | undefined, convert: (caller: string, value: T) => U): U | undefined =>
    value === undefined ? undefined : convert(caller, value);
  const end = (which: "head" | "tail", tip: ArrowTip): ArrowEnd => ({
    tip: toTip(caller, tip),
    length: optional(given[`${which}Length`] ?? given.lengths, toMeasure),
    gap: toMeasure(caller, given[`${which}Gap`] ?? given.gaps ?? "none"),
    style: optional(given[`${which}Style`], toStyle) ?? NO_STYLE,
  });
  const [way, rival] = (["arrowShaft", "bend", "route"] as const).filter((key) => given[key]);
  if (rival) throw new TypeError(`${caller}: give either ${way} or ${rival}, not both`);
  if (given.cornerRadius !== undefined && !given.route) throw new TypeError(`${caller}: cornerRadius needs a route`);
  return {
    caller,
    isDouble: kind === "double" || kind === "equal",
    route: optional(given.route, (_, route) => oneOf(caller, route, ROUTES)),
    cornerRadius: optional(given.cornerRadius, nonNegative),
    head: end("head", arrowHead),
    tail: end("tail", arrowTail),
    shaftStyle: optional(given.shaftStyle, toStyle) ?? NO_STYLE,
    shaft: optional(given.arrowShaft, toShaft),
    bend: optional(given.bend, toBend),
    loop: toDirection(caller, loop),
    label: optional(given.label, (_, label) => ({
      node: nodeOf(caller, label),
      at: fraction(caller, labelAt),
      side: optional(given.labelSide, (_, side) => oneOf(caller, side, ["left", "right", "over"] as const)),
      gap: optional(given.labelGap, finite),
    })),
  };
}

function toShaft(caller: string, path: PathLike): Curve {
  const shaft = curveOf(caller, path);
  if (shaft.end.distance(shaft.start) > 1e-9 * shaft.length) return shaft;
  return refuse(caller, "an arrowShaft whose ends differ", path, "arrowFromLocatedTrail follows any trail");
}

function toBend(caller: string, bend: Angle): Angle {
  return Math.abs(toAngle(caller, bend).deg) < 180 ? bend : refuse(caller, "a bend of less than 180 degrees", bend.deg);
}

/** An empty diagram that only collects the styles that are applied to it. */
class Swatch extends Styleable {
  protected derive(change: (node: Node) => Node): this {
    return new Swatch(change(this.node)) as this;
  }
}

function toStyle(caller: string, apply: PartStyle): Style {
  const result = callable(caller, apply)(new Swatch(EMPTY));
  if (result?.node === EMPTY) return NO_STYLE;
  if (result?.node?.kind === "style" && result.node.child === EMPTY) return result.node.detail;
  return refuse(caller, "a style function to set only colours, widths, dashes and the like", result);
}
