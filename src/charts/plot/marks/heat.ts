import type { Diagram } from "../../../diagram/diagram.ts";
import { atPoints, mconcat } from "../../../diagram/layout/combine.ts";
import { rect } from "../../../diagram/shapes/rectangles.ts";
import { options } from "../../../geometry/arguments.ts";
import { p2, type Vector } from "../../../geometry/vector.ts";
import { toColour } from "../../../scene/colour.ts";
import { extentOf, type PlotValue } from "../data.ts";
import { type Frame, Mark } from "../mark.ts";
import type { Scale } from "../scale.ts";
import { clamped, filled, isInside, loopInside, loops } from "../strokes.ts";
import { briefly } from "../tick-words.ts";
import { type Field, type FieldOptions, type Grid, ringsAt, survey } from "./field.ts";

export interface HeatOptions<Row> extends FieldOptions<Row> {
  /** Whether each cell has its number written in it. It does if all of them fit. */
  readonly values?: boolean;
  /** The same as `value`. */
  readonly color?: FieldOptions<Row>["value"];
}

const CALLER = "plot.heat";
const LEVELS = 48;
/** Each cell reaches this far under the next, or a viewer would show the page between them. */
const OVERLAP = 0.06;

export function heat<Row>(field: Field<Row>, settings: HeatOptions<Row> = {}): Mark {
  const { values, color, value = color } = options(CALLER, settings, ["x", "y", "value", "color", "values"]);
  const { x, y, label, grid } = survey(CALLER, field, { ...settings, value });
  const isBanded = typeof field !== "function";
  return new Mark({
    x: { ...x, isBanded },
    y: { ...y, isBanded },
    shades: (across, up) => ({ values: grid(across, up).values.filter(Number.isFinite), label }),
    covers: ["shades"],
    isSpatial: !isBanded || Array.isArray((field as unknown[])[0]),
    draw(frame) {
      const surveyed = grid(frame.x, frame.y);
      if (isBanded) return cells(surveyed, frame, values);
      return terraces(
        surveyed,
        Array.from({ length: LEVELS - 1 }, (_, i) => frame.shades!.numberAt((i + 1) / LEVELS)),
        frame,
      );
    },
  });
}

/** The region above each level, laid on that of the level below, so no seam can show. */
export function terraces(grid: Grid, levels: readonly number[], frame: Frame): Diagram {
  const [least, greatest] = extentOf(grid.values);
  const steps = [least, ...levels.filter((level) => level > least && level < greatest).sort((a, b) => a - b)];
  const layers = steps.filter(Number.isFinite).map((level, i) => {
    const rings = ringsAt(grid, level, frame).map((ring) => loopInside(ring, frame));
    return filled(loops(rings), frame.shade((level + (steps[i + 1] ?? greatest)) / 2));
  });
  return mconcat(layers.reverse()).fillRule("evenodd");
}

/** Each place's index, and where its cell starts and ends, in order along the axis. */
function spansOf(
  places: readonly PlotValue[],
  scale: Scale,
  length: number,
): { index: number; from: number; to: number }[] {
  const middles = places
    .map((place, index) => ({ index, at: length * scale.share(place) }))
    .sort((a, b) => a.at - b.at);
  const half = (length * scale.band) / 2;
  const edge = (i: number, side: number): number => {
    const [own, next] = [middles[i]!.at, middles[i + side]?.at];
    return next === undefined || scale.kind === "category" ? own + side * half : (own + next) / 2;
  };
  return middles.map(({ index }, i) => ({ index, from: edge(i, -1), to: edge(i, 1) }));
}

function cells({ xs, ys, values }: Grid, frame: Frame, wantsValues: boolean | undefined): Diagram {
  const [columns, rows] = [spansOf(xs, frame.x, frame.width), spansOf(ys, frame.y, frame.height)];
  const valueAt = (i: number, j: number): number =>
    columns[i] && rows[j] ? values[rows[j].index * xs.length + columns[i].index]! : Number.NaN;
  const tileOf = tileMaker();
  const [tiles, corners, labels]: [Diagram[], Vector[], Diagram[]] = [[], [], []];
  let isLabelled = wantsValues ?? values.length <= 400;
  rows.forEach((row, j) => {
    columns.forEach((column, i) => {
      const value = valueAt(i, j);
      if (Number.isNaN(value)) return;
      const reach = (next: number): number => (Number.isNaN(next) ? 0 : OVERLAP);
      const from = clamped(p2(column.from, row.from), frame);
      const size = clamped(p2(column.to + reach(valueAt(i + 1, j)), row.to + reach(valueAt(i, j + 1))), frame).sub(
        from,
      );
      if (size.x <= 0 || size.y <= 0) return;
      const colour = frame.shade(value);
      tiles.push(tileOf(size, colour));
      corners.push(from);
      const middle = p2((column.from + column.to) / 2, (row.from + row.to) / 2);
      if (!isLabelled || !isInside(middle, frame)) return;
      const label = frame.letter(briefly(value));
      isLabelled = wantsValues ?? (label.width + 0.4 < size.x && label.height < size.y);
      labels.push(label.fc(inkOn(colour)).moveTo(middle));
    });
  });
  return mconcat([mconcat(isLabelled ? labels : []), atPoints(corners.reverse(), tiles.reverse()).lc("none")]);
}

/** Most cells are alike but for their place, and can be one shared diagram. */
function tileMaker(): (size: Vector, colour: string) => Diagram {
  const latest = new Map<string, { size: Vector; tile: Diagram }>();
  return (size, colour) => {
    const known = latest.get(colour);
    if (known && known.size.distance(size) < 1e-9) return known.tile;
    const tile = rect(size.x, size.y).alignBL().fc(colour);
    latest.set(colour, { size, tile });
    return tile;
  };
}

/** A cell hides the page, so its own colour decides the ink. */
function inkOn(colour: string): string {
  const { red, green, blue } = toColour(CALLER, colour);
  return 0.299 * red + 0.587 * green + 0.114 * blue > 0.5 ? "black" : "white";
}
