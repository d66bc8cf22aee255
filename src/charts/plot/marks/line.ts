import type { Diagram } from "../../../diagram/diagram.ts";
import { atPoints, mconcat } from "../../../diagram/layout/combine.ts";
import { circle } from "../../../diagram/shapes/round.ts";
import { options } from "../../../geometry/arguments.ts";
import type { Vector, VectorLike } from "../../../geometry/vector.ts";
import { type PlotData, Rows } from "../data.ts";
import { type Frame, type Layer, Mark, type MarkOptions } from "../mark.ts";
import { numberFrom, placeOf, rangeOf, sampleCourse, sweepOf, toInterval } from "../sample.ts";
import { warpOf } from "../scale.ts";
import { COLUMN_OPTIONS, type ColumnOptions, oneSeries, type Track, tracksOf } from "../series.ts";
import { type Broken, DASHES, filled, lineSwatch, lines, runsInside } from "../strokes.ts";

export interface CurveOptions extends MarkOptions {
  /** The arguments to draw it for. The default is the whole x axis, or 0 to 2π if the function gives points. */
  readonly domain?: readonly (number | Date)[];
  readonly dashed?: boolean;
}

export interface LineOptions<Row> extends ColumnOptions<Row> {
  readonly dashed?: boolean;
  /** Holds each value until the next, as a staircase. */
  readonly stairs?: boolean;
}

/** From x to y, or from a parameter to a point. */
export type Plotted = (x: number) => number | VectorLike | null | undefined;

const CALLER = "plot.line";

export function line<Row>(source: Plotted | PlotData<Row>, settings: CurveOptions | LineOptions<Row> = {}): Mark {
  return new Mark(typeof source === "function" ? curve(source, settings as CurveOptions) : joined(source, settings));
}

const inked = (shape: Diagram, colour: string, isDashed = false): Diagram =>
  (isDashed ? shape.dashingL(DASHES) : shape).lc(colour);

function stroked(points: Broken, frame: Frame, colour: string, isDashed?: boolean): Diagram {
  const runs = runsInside(points, frame);
  // A value between two gaps has no line to show it.
  const lone = runs.filter((run) => run.length === 1).flat();
  return inked(lines(runs), colour, isDashed).atop(filled(atPoints(lone, circle(0.12)), colour));
}

export const pointsOf = ({ x, y }: Pick<Track, "x" | "y">, frame: Frame): (Vector | undefined)[] =>
  x.map((across, i) => (across === undefined || y[i] === undefined ? undefined : frame.point(across, y[i])));

function joined<Row>(data: PlotData<Row>, settings: LineOptions<Row>): Layer {
  const { dashed, stairs } = options(CALLER, settings, [...COLUMN_OPTIONS, "dashed", "stairs"]);
  const { tracks, x, y } = tracksOf(new Rows(CALLER, data), settings);
  const draw = (track: Track, frame: Frame): Diagram => {
    const points = pointsOf(track, frame);
    return stroked(stairs ? asStairs(points) : points, frame, frame.colourOf(track.series), dashed);
  };
  return {
    x,
    y: { ...y, isPadded: true },
    series: tracks.map((track) => track.series),
    swatch: (colour) => inked(lineSwatch(), colour, dashed),
    draw: (frame) => mconcat(tracks.map((track) => draw(track, frame)).reverse()),
  };
}

const asStairs = (points: Broken): Broken =>
  points.flatMap((point, i) => {
    const before = points[i - 1];
    return point && before ? [before.add([point.x - before.x, 0]), point] : [point];
  });

function curve(f: Plotted, settings: CurveOptions): Layer {
  const { dashed } = options(CALLER, settings, ["color", "label", "domain", "dashed"]);
  const domain = toInterval(CALLER, settings.domain);
  const series = oneSeries(CALLER, settings, f);
  const drawing = (course: (frame: Frame) => (t: number) => Vector | undefined): Omit<Layer, "x" | "y"> => ({
    series: [series],
    swatch: (colour) => inked(lineSwatch(), colour, dashed),
    draw: (frame) => stroked(sampleCourse(course(frame), frame), frame, frame.colourOf(series), dashed),
  });
  const [from = 0, to = 2 * Math.PI] = domain ?? [];
  if (givesPoints(f, from, to)) {
    const [x, y] = (["x", "y"] as const).map((axis, i) => (t: number): number => {
      const point = f(from + t * (to - from)) as Record<string, number> | undefined;
      return numberFrom(CALLER, point?.[axis] ?? point?.[i]);
    }) as [(t: number) => number, (t: number) => number];
    return {
      x: { values: rangeOf(x, warpOf("linear")), isPadded: true, isOpen: true },
      y: (_, warp) => ({ values: rangeOf(y, warp), isPadded: true, isOpen: true }),
      isSpatial: true,
      ...drawing((frame) => (t) => placeOf(frame, x(t), y(t))),
    };
  }
  const height = (x: number): number => numberFrom(CALLER, f(x));
  return {
    x: { values: domain ?? [], isOpen: true },
    y(axis, warp) {
      const sweep = sweepOf(axis, domain);
      return { values: rangeOf((t) => height(sweep(t)), warp), isPadded: true, isOpen: true };
    },
    ...drawing((frame) => {
      const sweep = sweepOf(frame.x, domain);
      return (t) => placeOf(frame, sweep(t), height(sweep(t)));
    }),
  };
}

/** The axis is not settled yet, so the guess may lie where the function refuses to go. */
function givesPoints(f: Plotted, from: number, to: number): boolean {
  return [0.5, 0.1, 0.9].some((t) => {
    try {
      const value = f(from + t * (to - from));
      return typeof value === "object" && value !== null;
    } catch {
      return false;
    }
  });
}
