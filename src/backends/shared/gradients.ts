import { type Bounds, rectangle } from "../../geometry/bounds.ts";
import { invert } from "../../geometry/matrix.ts";
import { mapOutline } from "../../geometry/outline.ts";
import type { Colour, LinearGradient, Paint, RadialGradient } from "../../scene/scene.ts";
import { hasArea } from "./bounds.ts";
import { isInvertible } from "./painter.ts";

export type Gradient = LinearGradient | RadialGradient;
type Stop = Gradient["stops"][number];

/** Past this many bands under one shape they are finer than anyone can see, and the last colour pads the rest. */
const MOST_REPEATS = 1000;

export function isOpaque(paint: Paint): boolean {
  return paint.kind === "colour" ? paint.alpha >= 1 : paint.stops.every(({ colour }) => colour.alpha >= 1);
}

/** The paint as every format can draw it: a gradient of no extent is its last colour, and circles grow outwards. */
export function regularPaint(paint: Paint): Paint {
  if (paint.kind === "colour") return paint;
  const hasExtent = paint.start.some((value, i) => value !== paint.end[i]) && isInvertible(paint.transform);
  if (!hasExtent) return paint.stops.at(-1)!.colour;
  if (paint.kind === "linear" || paint.start[2] <= paint.end[2]) return paint;
  return { ...paint, start: paint.end, end: paint.start, stops: mirrored(paint.stops) };
}

/**
 * The same paint within `bounds`, for formats that can only pad: the gradient is stretched to cover them, with its
 * stops repeated as its spread asks, and with stops at both 0 and 1.
 */
export function paddedPaint(given: Paint, bounds: Bounds): Paint {
  const paint = regularPaint(given);
  if (paint.kind === "colour") return paint;
  const [from, to] = hasArea(bounds) ? parameterRange(paint, bounds) : [0, 1];
  const period = [{ ...paint.stops[0]!, offset: 0 }, ...paint.stops, { ...paint.stops.at(-1)!, offset: 1 }];
  const stops: Stop[] = [];
  const add = (at: number, colour: Colour): void => {
    const offset = Math.min(1, Math.max(0, (at - from) / (to - from)));
    if (stops.at(-1)?.offset !== offset || stops.at(-1)?.colour !== colour) stops.push({ offset, colour });
  };
  if (paint.spread === "pad") {
    add(from, period[0]!.colour);
    for (const { offset, colour } of period) add(offset, colour);
    add(to, period.at(-1)!.colour);
  } else {
    const first = Math.floor(from);
    const repeated = Array.from({ length: Math.ceil(to) - first }, (_, i) => first + i).flatMap((turn) =>
      (paint.spread === "reflect" && turn % 2 !== 0 ? mirrored(period) : period).map(({ offset, colour }) => ({
        offset: turn + offset,
        colour,
      })),
    );
    // A radial gradient begins where its radius is zero, which may be part way through a band.
    const next = repeated.findIndex(({ offset }) => offset > from);
    add(from, colourAt(from, repeated[next - 1]!, repeated[next]!));
    for (const { offset, colour } of repeated.slice(next)) add(offset, colour);
  }
  const along = (t: number): number[] => paint.start.map((value, i) => value + t * (paint.end[i]! - value));
  const [start, end] = [along(from), along(to)];
  if (paint.kind === "radial") start[2] = Math.max(0, start[2]!);
  return { ...paint, spread: "pad", stops, start, end } as unknown as Gradient;
}

/** The gradient's opacity as shades of grey, for a luminosity mask. */
export function alphaAsGrey(gradient: Gradient): Gradient {
  const grey = ({ alpha }: Colour): Colour => ({ kind: "colour", red: alpha, green: alpha, blue: alpha, alpha: 1 });
  return { ...gradient, stops: gradient.stops.map(({ offset, colour }) => ({ offset, colour: grey(colour) })) };
}

/** The corners of `bounds` in the gradient's own coordinates. */
export function cornersIn({ transform }: Gradient, bounds: Bounds): [x: number, y: number][] {
  const { coordinates } = mapOutline(rectangle(bounds), invert(transform)!);
  return [0, 2, 4, 6].map((i) => [coordinates[i]!, coordinates[i + 1]!]);
}

/** Values of the gradient's parameter, taking in 0 to 1, between which it covers `bounds`. */
function parameterRange(gradient: Gradient, bounds: Bounds): [from: number, to: number] {
  const [x0, y0] = gradient.start;
  const [dx, dy] = [gradient.end[0] - x0, gradient.end[1] - y0];
  const corners = cornersIn(gradient, bounds);
  const most = gradient.spread === "pad" ? Infinity : MOST_REPEATS;
  if (gradient.kind === "linear") {
    const along = corners.map(([x, y]) => ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy));
    const from = Math.floor(Math.min(...along));
    const to = Math.min(Math.floor(Math.max(...along)) + 1, from + most);
    return gradient.spread === "pad" ? [Math.min(0, from), Math.max(1, to)] : [from, to];
  }
  const radius = gradient.start[2];
  const growth = gradient.end[2] - radius;
  const farthest = Math.max(...corners.map(([x, y]) => Math.hypot(x - x0, y - y0)));
  // The circles pass a point no sooner than their slowest edge reaches it. If they form a cone, that edge recedes.
  const slowest = Math.max(Math.abs(growth - Math.hypot(dx, dy)), growth / 50);
  const to = Math.min(most, Math.max(1, Math.ceil((farthest + radius) / slowest)));
  return [Math.max(-Math.min(most, growth > 0 ? radius / growth : to), -1e6), to];
}

function mirrored(stops: readonly Stop[]): Stop[] {
  return stops.map(({ offset, colour }) => ({ offset: 1 - offset, colour })).reverse();
}

function colourAt(offset: number, before: Stop, after: Stop): Colour {
  const t = (offset - before.offset) / (after.offset - before.offset);
  const mix = (channel: Exclude<keyof Colour, "kind">): number =>
    before.colour[channel] + t * (after.colour[channel] - before.colour[channel]);
  return { kind: "colour", red: mix("red"), green: mix("green"), blue: mix("blue"), alpha: mix("alpha") };
}
