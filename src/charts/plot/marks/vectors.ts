import { arrowBetween } from "../../../diagram/arrows/arrows.ts";
import { type Diagram, mempty } from "../../../diagram/diagram.ts";
import { mconcat } from "../../../diagram/layout/combine.ts";
import { local } from "../../../diagram/style/measure.ts";
import { options, refuse, whole } from "../../../geometry/arguments.ts";
import { p2, type Vector, type VectorLike } from "../../../geometry/vector.ts";
import { loadD3 } from "../assets/load.ts";
import { type Channel, type Column, numbersIn, type PlotData, Rows } from "../data.ts";
import { type Frame, type Layer, Mark, type MarkOptions } from "../mark.ts";
import { numberFrom } from "../sample.ts";
import { COLUMN_OPTIONS, type ColumnOptions, oneSeries, tracksOf } from "../series.ts";
import { isInside, lines, runsInside } from "../strokes.ts";
import { pointsOf } from "./line.ts";

export interface FlowOptions extends MarkOptions {
  /** How many arrows stand in a row. By default they are about 1.2 ems apart. */
  readonly columns?: number;
  /** Gives all arrows one length, to show only direction. */
  readonly normalize?: boolean;
}

export interface VectorsOptions<Row> extends ColumnOptions<Row> {
  /** How far each arrow goes along x, in the units of the data. The default is the column `dx`, or the third of four. */
  readonly dx?: Channel<Row>;
  /** As `dx`. */
  readonly dy?: Channel<Row>;
}

export type Flow = (x: number, y: number) => VectorLike | null | undefined;

const CALLER = "plot.vectors";

export function vectors<Row>(source: Flow | PlotData<Row>, settings: FlowOptions | VectorsOptions<Row> = {}): Mark {
  const layer = typeof source === "function" ? flow(source, settings as FlowOptions) : measured(source, settings);
  return new Mark({ ...layer, isSpatial: true, swatch: (colour) => pointer(p2(-0.7, 0), p2(0.7, 0), 0.45).lc(colour) });
}

function pointer(from: Vector, to: Vector, head: number): Diagram {
  const length = from.distance(to);
  const size = Math.min(head, 0.5 * length);
  return length < 0.05 ? mempty : arrowBetween(from, to, { arrowHead: "tri", headLength: local(size) }).lwL(size / 6);
}

function flow(f: Flow, settings: FlowOptions): Layer {
  const { columns, normalize } = options(CALLER, settings, ["color", "label", "columns", "normalize"]);
  if (columns !== undefined) whole(CALLER, columns, 1, 200);
  const series = oneSeries(CALLER, settings, f);
  const open = { values: [], isOpen: true, isDense: true };
  const draw = (frame: Frame): Diagram => {
    const across = columns ?? Math.max(1, Math.round(frame.width / 1.2));
    const up = Math.max(1, Math.min(200, Math.round((across * frame.height) / frame.width)));
    const cell = p2(frame.width / across, frame.height / up);
    const arrows = Array.from({ length: across * up }, (_, i) =>
      p2(((i % across) + 0.5) * cell.x, (Math.floor(i / across) + 0.5) * cell.y),
    )
      .map((at) => ({ at, way: velocityAt(f, at, frame) }))
      .filter(({ way }) => way.norm() > 0 && Number.isFinite(way.norm()));
    // Near a source, a few arrows would dwarf all the rest. The root keeps slow ones large enough to read.
    const fast = loadD3().quantile(arrows, 0.9, ({ way }) => way.norm()) ?? 1;
    const drawn = arrows.map(({ at, way }) => {
      const half = way
        .normalize()
        .scale(0.44 * Math.min(cell.x, cell.y) * (normalize ? 1 : Math.min(1, Math.sqrt(way.norm() / fast))));
      return pointer(at.sub(half), at.add(half), 0.36);
    });
    return mconcat(drawn).lc(frame.colourOf(series));
  };
  return { x: open, y: open, series: [series], draw };
}

/** As it appears in the frame, so that arrows are tangent to the curves that follow them. */
function velocityAt(f: Flow, at: Vector, frame: Frame): Vector {
  const [across, up] = [at.x / frame.width, at.y / frame.height];
  const given = f(frame.x.numberAt(across), frame.y.numberAt(up)) ?? [0, 0];
  if (typeof given !== "object") refuse(CALLER, "the function to return [dx, dy]", given);
  const [dx, dy] = "x" in given ? [given.x, given.y] : given;
  const stretch = (axis: Frame["x"], share: number): number =>
    2e-4 / (axis.numberAt(share + 1e-4) - axis.numberAt(share - 1e-4));
  const [x, y] = [
    numberFrom(CALLER, dx) * frame.width * stretch(frame.x, across),
    numberFrom(CALLER, dy) * frame.height * stretch(frame.y, up),
  ];
  return Number.isFinite(x + y) ? p2(x, y) : p2(0, 0);
}

function measured<Row>(data: PlotData<Row>, settings: VectorsOptions<Row>): Layer {
  const rows = new Rows(CALLER, data);
  const { dx = rows.has("3") ? "2" : "dx", dy = rows.has("3") ? "3" : "dy" } = options(CALLER, settings, [
    ...COLUMN_OPTIONS,
    "dx",
    "dy",
  ]);
  const { tracks, x, y } = tracksOf(rows, settings);
  const [across, up] = [rows.numbers(dx), rows.numbers(dy)];
  const moved = (starts: Column, steps: (number | undefined)[]): Column =>
    numbersIn(CALLER, starts).map((start, i) =>
      start === undefined || steps[i] === undefined ? undefined : start + steps[i],
    );
  const tips = tracks.map((track) => ({ x: moved(track.x, track.part(across)), y: moved(track.y, track.part(up)) }));
  const draw = (frame: Frame): Diagram[] =>
    tracks.map((track, index) => {
      const ends = pointsOf(tips[index]!, frame);
      const arrows = pointsOf(track, frame).map((from, i) => {
        const to = ends[i];
        const [shaft] = from && to ? runsInside([from, to], frame) : [];
        return !shaft ? mempty : isInside(to!, frame) ? pointer(shaft[0]!, to!, 0.65) : lines([shaft]);
      });
      return mconcat(arrows).lc(frame.colourOf(track.series));
    });
  return {
    x: { ...x, values: x.values.concat(...tips.map((tip) => tip.x)), isPadded: true },
    y: { ...y, values: y.values.concat(...tips.map((tip) => tip.y)), isPadded: true },
    series: tracks.map((track) => track.series),
    draw: (frame) => mconcat(draw(frame)),
  };
}
