import type { Curve } from "../../geometry/curve.ts";
import { averageScale, determinant, frameOf, type Matrix, multiply, stretch } from "../../geometry/matrix.ts";
import { offsetCurves } from "../../geometry/offset.ts";
import { mapOutline, type Outline, outlineOf, outlineSupport } from "../../geometry/outline.ts";
import type { Vector } from "../../geometry/vector.ts";
import { BLACK } from "../../scene/colour.ts";
import type { Item, PathItem, Stroke } from "../../scene/scene.ts";
import type { Placement, Primitive } from "../core/primitive.ts";
import { strokeReach } from "../paths/drawn-outline.ts";
import { lengthOf, toMeasure } from "../style/measure.ts";
import { faded, penOf } from "../style/pen.ts";
import { inherit, type Style } from "../style/style.ts";
import type { ArrowEnd, ArrowLook } from "./arrow-options.ts";
import { neckOf } from "./tips.ts";

/** A tip of the default length is at least this many line widths long, and at least this many output units. */
const LEAST_WIDTHS_PER_TIP = 6;
const LEAST_TIP_LENGTH = 6;
/** How far each line of a double shaft is from the middle, in lengths of the head. */
const DOUBLE_SPREAD = 0.2;

/** The parameters between which a shaft is not drawn. */
export type Break = readonly [from: number, to: number];

/**
 * An arrow, whose envelope is that of its shaft. Its tips are put on only once the shaft is on the canvas,
 * which is why no transformation distorts them.
 */
export class DrawnArrow implements Primitive {
  readonly weight: number;
  readonly #shaft: Curve;
  readonly #outline: Outline;
  readonly #look: ArrowLook;
  readonly #break: Break | undefined;

  constructor(shaft: Curve, look: ArrowLook, interruption?: Break) {
    this.#break = interruption;
    this.#shaft = shaft;
    this.#outline = outlineOf([shaft]);
    this.#look = look;
    this.weight = shaft.segments.length + look.head.tip.solid.verbs.length + look.tail.tip.solid.verbs.length;
  }

  support(x: number, y: number): number {
    return outlineSupport(this.#outline, x, y);
  }

  hits(): number[] {
    return [];
  }

  contains(): boolean {
    return false;
  }

  overhang(placement: Placement): number {
    const { head, tail, shaftStyle } = this.#look;
    const { stroke } = penOf(inherit(placement.style, shaftStyle, placement.matrix), placement.units);
    const tips = [head, tail].map((end) => end.tip.reach * tipLength(end, stroke, placement));
    const spread = this.#look.isDouble ? DOUBLE_SPREAD * tipLength(head, stroke, placement) : 0;
    return strokeReach(stroke) + Math.max(spread, ...tips);
  }

  draw(placement: Placement): readonly Item[] {
    const { head, tail, shaftStyle, isDouble, warning } = this.#look;
    const { matrix, units } = placement;
    if (warning) placement.warn(warning);
    const style = inherit(placement.style, shaftStyle, matrix);
    const { stroke } = penOf(style, units);
    const shaft = this.#shaft.mapped(matrix);
    const [tailGap, headGap] = [tail, head].map(({ gap }) => lengthOf(gap, units, averageScale(matrix))) as [
      number,
      number,
    ];
    const room = shaft.length - tailGap - headGap;
    if (!(room > 0)) return [];

    const [tailLength, headLength] = [tipLength(tail, stroke, placement), tipLength(head, stroke, placement)];
    const shrink = Math.min(1, room / (tailLength * tail.tip.neck + headLength * head.tip.neck) / 1.25);
    const spread = DOUBLE_SPREAD * headLength * shrink;
    const tips: PathItem[] = [];
    /** Puts a tip's point at a distance along the shaft, and gives the parameter where the shaft should stop. */
    const attach = (end: ArrowEnd, length: number, distance: number, inward: 1 | -1): number => {
      const paramBack = (back: number): number => shaft.paramAtLength(distance + inward * Math.min(back, room));
      if (end.tip.reach > 0) {
        const point = pointOf(shaft, paramBack(0));
        // Aiming from the neck keeps a curved shaft in the middle of its tip.
        const axis = point.sub(pointOf(shaft, paramBack(length * (end.tip.neck || 0.3)))).normalize();
        const place = multiply(frameOf(axis, point), stretch(length, determinant(matrix) < 0 ? -length : length));
        tips.push(...tipItems(end, place, style, placement));
      }
      return paramBack(length * (isDouble && length > 0 ? neckOf(end.tip, spread / length) : end.tip.neck));
    };
    const from = attach(tail, tailLength * shrink, tailGap, 1);
    const to = attach(head, headLength * shrink, tailGap + room, -1);
    const [stop, resume] = this.#break ?? [to, to];
    const pieces = [
      ...(from < stop ? [shaft.section(from, Math.min(stop, to))] : []),
      ...(resume < to ? [shaft.section(Math.max(resume, from), to)] : []),
    ];
    const lines = isDouble ? [spread, -spread].flatMap((by) => offsetCurves("arrow", pieces, by, {})) : pieces;
    const line: PathItem[] = stroke ? [{ kind: "path", outline: outlineOf(lines), stroke }] : [];
    return asOneCoat([...line, ...tips]);
  }
}

/** Unlike `pointAt`, this reaches the end of a loop. */
const pointOf = (curve: Curve, param: number): Vector => (param >= 1 ? curve.end : curve.pointAt(param));

function tipLength({ length }: ArrowEnd, stroke: Stroke | undefined, { units, matrix }: Placement): number {
  if (length) return lengthOf(length, units, averageScale(matrix));
  const least = Math.max(LEAST_TIP_LENGTH * units.output, LEAST_WIDTHS_PER_TIP * (stroke?.width ?? 0));
  return Math.max(least, lengthOf(toMeasure("headLength", "normal"), units));
}

function tipItems(
  { tip, style: own }: ArrowEnd,
  place: Matrix,
  shaftStyle: Style,
  { matrix, units }: Placement,
): PathItem[] {
  const style = inherit(shaftStyle, own, matrix);
  const { opacity = 1, strokeOpacity = 1 } = style;
  const paint = faded((own.fill ? style.fill : style.line) ?? BLACK, opacity * strokeOpacity * (own.fillOpacity ?? 1));
  const { stroke } = penOf({ ...style, dashing: undefined, cap: "round", join: "round" }, units);
  const items: PathItem[] = [];
  if (tip.solid.verbs) {
    // A tip with a fill of its own is outlined only if it asks for a line too, as a hollow one does.
    const edge = own.fill && (own.line || own.lineWidth) && stroke;
    const coat = { ...(paint && { fill: { paint, rule: "nonzero" as const } }), ...(edge && { stroke: edge }) };
    if (paint || edge) items.push({ kind: "path", outline: mapOutline(tip.solid, place), ...coat });
  }
  if (tip.lines.verbs && stroke) items.push({ kind: "path", outline: mapOutline(tip.lines, place), stroke });
  return items;
}

/** Fades equally translucent parts together, so that the place where they overlap is no darker. */
function asOneCoat(items: readonly PathItem[]): readonly Item[] {
  const paints = items.flatMap(({ fill, stroke }) => [fill?.paint ?? [], stroke?.paint ?? []].flat());
  const alphas = new Set(paints.map((paint) => (paint.kind === "colour" ? paint.alpha : 1)));
  const [opacity = 1] = alphas;
  if (items.length < 2 || alphas.size > 1 || opacity === 1) return items;
  const opaque = items.map(({ fill, stroke, ...item }) => ({
    ...item,
    ...(fill && { fill: { ...fill, paint: { ...fill.paint, alpha: 1 } } }),
    ...(stroke && { stroke: { ...stroke, paint: { ...stroke.paint, alpha: 1 } } }),
  }));
  return [{ kind: "group", opacity, items: opaque }];
}
