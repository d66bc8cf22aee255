import { type Diagram, mempty } from "../../../diagram/diagram.ts";
import { atPoints, mconcat } from "../../../diagram/layout/combine.ts";
import { circle } from "../../../diagram/shapes/round.ts";
import { nonNegative, options } from "../../../geometry/arguments.ts";
import { origin, p2, type Vector } from "../../../geometry/vector.ts";
import { type Channel, type Column, numbersIn, type PlotData, Rows } from "../data.ts";
import { type Frame, Mark } from "../mark.ts";
import type { Claim } from "../scale.ts";
import { COLUMN_OPTIONS, type ColumnOptions, type Track, tracksOf } from "../series.ts";
import { filled, isInside, lines, runsInside } from "../strokes.ts";
import { slotOf } from "./bars.ts";
import { pointsOf } from "./line.ts";

export interface ErrorBarsOptions<Row> extends ColumnOptions<Row> {
  /** How far the bar reaches above and below y. The default is the column `error`, or the third of a triple. */
  readonly error?: number | Channel<Row>;
  /** With `high`, the ends of the bar, in place of `error`. */
  readonly low?: Channel<Row>;
  readonly high?: Channel<Row>;
  /** How far a second bar reaches to either side of x. */
  readonly xError?: number | Channel<Row>;
}

const CALLER = "plot.errorBars";
const CAP = 0.22;

export function errorBars<Row>(data: PlotData<Row>, settings: ErrorBarsOptions<Row> = {}): Mark {
  const { low, high, xError } = options(CALLER, settings, [...COLUMN_OPTIONS, "error", "low", "high", "xError"]);
  const rows = new Rows(CALLER, data);
  const { tracks, x, y } = tracksOf(rows, settings);
  const hasEnds = low !== undefined || high !== undefined;
  const error = settings.error ?? (hasEnds || xError !== undefined ? undefined : rows.has("2") ? "2" : "error");
  if (hasEnds && (low === undefined || high === undefined || error !== undefined)) {
    throw new TypeError(`${CALLER}: give either error, or both low and high`);
  }
  const around = (axis: "x" | "y", reach: typeof xError): Column[][] => {
    if (reach === undefined) return tracks.map(() => []);
    const reaches = rows.numbers(typeof reach === "number" ? () => reach : reach);
    return tracks.map((track) => {
      const [middles, own] = [numbersIn(CALLER, track[axis]), track.part(reaches)];
      const end = (sign: number): Column =>
        middles.map((middle, i) =>
          middle === undefined || own[i] === undefined ? undefined : middle + sign * nonNegative(CALLER, own[i]),
        );
      return [end(-1), end(1)];
    });
  };
  const given = hasEnds ? [rows.numbers(low!), rows.numbers(high!)] : undefined;
  const [wide, tall] = [around("x", xError), given ? tracks.map((track) => given.map(track.part)) : around("y", error)];

  const draw = (track: Track, index: number, frame: Frame): Diagram => {
    const shift = dodge(frame, index, tracks.length);
    const placed = (x: Column, y: Column): (Vector | undefined)[] =>
      pointsOf({ x, y }, frame).map((point) => point?.add(shift));
    const whiskers = [
      ...whiskersOf(
        tall[index]!.map((ends) => placed(track.x, ends)),
        p2(CAP, 0),
        frame,
      ),
      ...whiskersOf(
        wide[index]!.map((ends) => placed(ends, track.y)),
        p2(0, CAP),
        frame,
      ),
    ];
    const middles = placed(track.x, track.y).filter((point) => point && isInside(point, frame)) as Vector[];
    const bars = lines(whiskers).lwL(0.08);
    // In the colour of the bar beneath it, half of a whisker would vanish.
    if (frame.has("bars") && track.series.colour === undefined) return bars;
    const colour = frame.colourOf(track.series);
    return filled(atPoints(middles, circle(0.22)), colour).atop(bars.lc(colour));
  };
  const claim = (middles: Claim, ends: Column[][]): Claim => ({
    ...middles,
    values: [middles.values, ...ends.flat()].flat(),
    isPadded: true,
    takesBands: true,
  });
  return new Mark({
    x: claim(x, wide),
    y: claim(y, tall),
    series: tracks.map((track) => track.series),
    swatch: (colour, _, frame) => (frame.has("bars") ? mempty : filled(circle(0.22), colour)),
    draw: (frame) => mconcat(tracks.map((track, i) => draw(track, i, frame))),
  });
}

/** Series on one category stand side by side, just as their bars do. */
function dodge(frame: Frame, index: number, count: number): Vector {
  const { offset } = frame.has("bars") && !frame.has("grouped bars") ? { offset: 0 } : slotOf(index, count);
  if (frame.y.kind === "category") return p2(0, -offset * frame.y.band * frame.height);
  return frame.x.kind === "category" || frame.has("bars") ? p2(offset * frame.x.band * frame.width, 0) : origin;
}

function whiskersOf([lows = [], highs = []]: (Vector | undefined)[][], cap: Vector, frame: Frame): Vector[][] {
  return lows.flatMap((low, i) => {
    const high = highs[i];
    if (!low || !high) return [];
    const caps = [low, high].filter((end) => isInside(end, frame)).map((end) => [end.sub(cap), end.add(cap)]);
    return [...runsInside([low, high], frame), ...caps];
  });
}
