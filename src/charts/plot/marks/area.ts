import type { Diagram } from "../../../diagram/diagram.ts";
import { mconcat } from "../../../diagram/layout/combine.ts";
import { finite, options } from "../../../geometry/arguments.ts";
import type { Vector } from "../../../geometry/vector.ts";
import { type Channel, distinct, keyOf, numbersIn, type PlotData, Rows } from "../data.ts";
import { type Frame, type Layer, Mark, type MarkOptions } from "../mark.ts";
import { numberFrom, placeOf, rangeOf, sampleCourse, sweepOf, toInterval } from "../sample.ts";
import { COLUMN_OPTIONS, type ColumnOptions, oneSeries, type Series, type Track, tracksOf } from "../series.ts";
import { type Broken, blockSwatch, filled, loopInside, loops } from "../strokes.ts";
import { pointsOf } from "./line.ts";
import { totalsOf } from "./totals.ts";

export interface RegionOptions extends MarkOptions {
  /** The part of the x axis to fill. The default is all of it. */
  readonly domain?: readonly (number | Date)[];
  /** The other edge. The default is 0. */
  readonly base?: number | ((x: number) => number);
}

export interface AreaOptions<Row> extends ColumnOptions<Row> {
  /** The other edge, as a number or a column. Without it, series are stacked on 0. */
  readonly base?: number | Channel<Row>;
}

const CALLER = "plot.area";
const OPACITY = { alone: 0.3, stacked: 0.85 };

export function area<Row>(
  source: ((x: number) => number) | PlotData<Row>,
  settings: RegionOptions | AreaOptions<Row> = {},
): Mark {
  return new Mark(
    typeof source === "function"
      ? region(source, settings as RegionOptions)
      : bands(source, settings as AreaOptions<Row>),
  );
}

/** A loop for each unbroken stretch of the top, back along the base beneath it. */
function fill(
  top: Broken,
  baseUnder: (run: Vector[], start: number) => Vector[],
  frame: Frame,
  series: Series,
): Diagram {
  const polygons: Vector[][] = [];
  for (let start = 0, end = 0; start < top.length; start = ++end) {
    while (top[end]) end++;
    const run = top.slice(start, end) as Vector[];
    if (run.length > 1) polygons.push(loopInside(run.concat(baseUnder(run, start).reverse()), frame));
  }
  return filled(loops(polygons), frame.colourOf(series));
}

function region(f: (x: number) => number, settings: RegionOptions): Layer {
  const { base = 0 } = options(CALLER, settings, ["color", "label", "domain", "base"]);
  if (typeof base !== "function") finite(CALLER, base);
  const domain = toInterval(CALLER, settings.domain);
  const series = oneSeries(CALLER, settings, f);
  const top = (x: number): number => numberFrom(CALLER, f(x));
  const bottom = (x: number): number => (typeof base === "function" ? numberFrom(CALLER, base(x)) : base);
  return {
    // A shaded part of a curve should not narrow the axis to itself.
    x: { values: domain ?? [], isOpen: true, isPassive: true },
    y(axis, warp) {
      const sweep = sweepOf(axis, domain);
      const values = [top, bottom].flatMap((edge) => rangeOf((t) => edge(sweep(t)), warp));
      return { values, isPadded: true, isGrounded: base === 0, isOpen: true };
    },
    series: [series],
    swatch: (colour) => blockSwatch(colour).opacity(OPACITY.alone),
    draw(frame) {
      const along = (edge: (x: number) => number, part: readonly number[] | undefined): Broken => {
        const sweep = sweepOf(frame.x, part);
        const isThere = (x: number): boolean => !Number.isNaN(top(x) - bottom(x));
        return sampleCourse((t) => (isThere(sweep(t)) ? placeOf(frame, sweep(t), edge(sweep(t))) : undefined), frame);
      };
      const floor = along(bottom, domain).filter((point) => point !== undefined);
      const baseUnder = (run: Vector[]): Vector[] => {
        const ends = [run[0]!, run.at(-1)!];
        const [first, last] = ends
          .map(({ x }) => frame.x.numberAt(x / frame.width))
          .map((x) => placeOf(frame, x, bottom(x)));
        const between =
          typeof base === "function" ? floor.filter(({ x }) => (x - ends[0]!.x) * (ends[1]!.x - x) >= 0) : [];
        return [first, ...between, last].filter((point) => point !== undefined);
      };
      return fill(along(top, domain), baseUnder, frame, series).opacity(OPACITY.alone);
    },
  };
}

interface Band extends Pick<Track, "series" | "x"> {
  readonly low: (number | undefined)[];
  readonly high: (number | undefined)[];
}

function bands<Row>(data: PlotData<Row>, settings: AreaOptions<Row>): Layer {
  const { base } = options(CALLER, settings, [...COLUMN_OPTIONS, "base"]);
  const rows = new Rows(CALLER, data);
  const { tracks, x, y } = tracksOf(rows, settings);
  const isStacked = base === undefined && tracks.length > 1;
  const lows =
    base === undefined || typeof base === "number" ? x.values.map(() => finite(CALLER, base ?? 0)) : rows.numbers(base);
  const places = isStacked ? distinct(x.values) : [];
  let reached = places.map(() => 0);
  const all = tracks.map(({ series, x, y, part }): Band => {
    const heights = numbersIn(CALLER, y);
    if (!isStacked) return { series, x, low: part(lows), high: heights };
    const [totals, low] = [totalsOf(x, heights), reached];
    reached = places.map((place, i) => low[i]! + (totals.get(keyOf(place))?.total ?? 0));
    return { series, x: places, low, high: reached };
  });
  const isGrounded = !base;
  const opacity = isStacked ? OPACITY.stacked : OPACITY.alone;
  const draw = ({ series, x, low, high }: Band, frame: Frame): Diagram => {
    const floor = pointsOf({ x, y: low }, frame);
    const top = pointsOf({ x, y: high }, frame).map((point, i) => floor[i] && point);
    return fill(top, (run, start) => floor.slice(start, start + run.length) as Vector[], frame, series);
  };
  return {
    x,
    y: {
      values: all.flatMap(({ low, high }) => [...low, ...high]).filter((value) => !isGrounded || value !== 0),
      label: isGrounded ? y.label : undefined,
      isPadded: true,
      isGrounded,
    },
    series: tracks.map((track) => track.series),
    swatch: (colour) => blockSwatch(colour).opacity(opacity),
    draw: (frame) => mconcat(all.map((band) => draw(band, frame))).opacity(opacity),
  };
}
