import { nodeOf } from "../../../diagram/core/node.ts";
import type { Diagram } from "../../../diagram/diagram.ts";
import { atPoints, mconcat } from "../../../diagram/layout/combine.ts";
import { polygon } from "../../../diagram/shapes/polygons.ts";
import { square } from "../../../diagram/shapes/rectangles.ts";
import { circle } from "../../../diagram/shapes/round.ts";
import { deg } from "../../../geometry/angle.ts";
import { options, positive, refuse } from "../../../geometry/arguments.ts";
import type { Vector } from "../../../geometry/vector.ts";
import { type Channel, distinct, extentOf, nameOf, type PlotData, Rows } from "../data.ts";
import { type Frame, Mark } from "../mark.ts";
import { COLUMN_OPTIONS, type ColumnOptions, colourColumn, type Track, tracksOf } from "../series.ts";
import { filled, isInside } from "../strokes.ts";
import { pointsOf } from "./line.ts";

export interface DotsOptions<Row> extends ColumnOptions<Row> {
  /** The radius in ems, or a column that the area follows. The default is smaller the more dots there are. */
  readonly size?: number | Channel<Row>;
  /** What to draw in place of a disc of radius 1. By default, each series has a shape of its own. */
  readonly symbol?: Diagram;
}

const CALLER = "plot.dots";
/** A column with more different numbers than this is a quantity, not a grouping. */
const MOST_NUMBERED_SERIES = 8;
const LARGEST_BUBBLE = 1.1;

/** Shapes of about one area, which tell series apart without colour. */
function symbolOf(index: number): Diagram {
  const triangle = polygon({ sides: 3, radius: 1.4 });
  const symbols = [circle(1), square(1.75), triangle, square(1.7).rotate(deg(45)), triangle.reflectY()];
  return symbols[index % symbols.length]!;
}

export function dots<Row>(data: PlotData<Row>, settings: DotsOptions<Row> = {}): Mark {
  const { size, symbol, color } = options(CALLER, settings, [...COLUMN_OPTIONS, "size", "symbol"]);
  if (symbol !== undefined) nodeOf(CALLER, symbol);
  const rows = new Rows(CALLER, data);
  const groups = colourColumn(rows, color);
  const isShaded =
    groups?.every((value) => typeof value === "number" || value === undefined) &&
    distinct(groups).length > MOST_NUMBERED_SERIES;
  const shades = isShaded ? (groups as (number | undefined)[]) : undefined;
  const { tracks, x, y } = tracksOf(rows, shades ? { ...settings, color: undefined } : settings);
  const count = y.values.length;
  const radius =
    typeof size === "number" ? positive(CALLER, size) : Math.max(0.05, Math.min(0.24, 0.75 / count ** 0.25));
  const radii = size === undefined || typeof size === "number" ? undefined : bubbleRadii(rows.numbers(size));
  const opacity = radii ? 0.65 : count <= 50 ? 1 : count <= 2000 ? 0.8 : 0.45;
  // Nobody can tell a speck from a disc, and a square takes a third of the room in the file.
  const isSpeck = !radii && radius < 0.07;
  const shapeOf = (index: number): Diagram =>
    symbol ?? (isSpeck ? square(1.75) : symbolOf(radii || count > 2000 ? 0 : index));

  const draw = (track: Track, index: number, frame: Frame): Diagram => {
    const shape = shapeOf(index);
    const plain = shape.scale(radius);
    const [sizes, tones] = [radii && track.part(radii), shades && track.part(shades)];
    const isShown = crowdControl(sizes || tones ? 0 : radius, frame);
    const [places, marks]: [Vector[], Diagram[]] = [[], []];
    pointsOf(track, frame).forEach((point, i) => {
      if (!point || !isInside(point, frame) || (sizes && !sizes[i]) || !isShown(point)) return;
      const sized = sizes ? shape.scale(sizes[i]!) : plain;
      places.push(point);
      marks.push(tones ? sized.fc(tones[i] === undefined ? "grey" : frame.shade(tones[i])) : sized);
    });
    return filled(atPoints(places.reverse(), marks.reverse()), frame.colourOf(track.series));
  };
  return new Mark({
    x: { ...x, isPadded: true },
    y: { ...y, isPadded: true },
    shades: shades && (() => ({ values: shades, label: nameOf(color) })),
    series: tracks.map((track) => track.series),
    swatch: (colour, index) => filled(shapeOf(index).scale(0.26), colour),
    draw: (frame) => mconcat(tracks.map((track, i) => draw(track, i, frame)).reverse()).opacity(opacity),
  });
}

function bubbleRadii(sizes: (number | undefined)[]): number[] {
  const [least, greatest] = extentOf(sizes);
  if (least < 0) refuse(CALLER, "sizes that are not negative", least);
  const largest = Math.max(0.3, Math.min(LARGEST_BUBBLE, 6 / Math.sqrt(sizes.length)));
  return sizes.map((size = 0) => largest * Math.sqrt(size / greatest));
}

/** This many faint dots on one spot are as good as solid, so more would only add to the file. */
const MOST_ON_ONE_SPOT = 3;

function crowdControl(radius: number, { width }: Frame): (point: Vector) => boolean {
  if (radius === 0) return () => true;
  const spot = Math.min(radius, 0.05);
  const counts = new Map<number, number>();
  return ({ x, y }) => {
    const key = Math.round(y / spot) * Math.ceil(width / spot + 1) + Math.round(x / spot);
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    return count <= MOST_ON_ONE_SPOT;
  };
}
