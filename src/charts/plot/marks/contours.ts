import type { Diagram } from "../../../diagram/diagram.ts";
import { mconcat } from "../../../diagram/layout/combine.ts";
import { finite, listOf, options, refuse, whole } from "../../../geometry/arguments.ts";
import { p2, type Vector } from "../../../geometry/vector.ts";
import { loadD3 } from "../assets/load.ts";
import { extentOf } from "../data.ts";
import { type Frame, Mark, type MarkOptions } from "../mark.ts";
import { oneSeries } from "../series.ts";
import { lineSwatch, lines, runsInside } from "../strokes.ts";
import { numberWords } from "../tick-words.ts";
import { type Field, type FieldOptions, type Grid, ringsAt, survey } from "./field.ts";
import { terraces } from "./heat.ts";

export interface ContoursOptions<Row> extends FieldOptions<Row>, MarkOptions {
  /** About how many levels, or their values. The default is 10. */
  readonly levels?: number | readonly number[];
  /** Colours the bands between the levels, in place of drawing lines. */
  readonly filled?: boolean;
  /** Whether levels are written in their lines where there is room. They are, unless a colour bar tells them. */
  readonly values?: boolean;
}

const CALLER = "plot.contours";
const MOST_LEVELS = 200;
const LINE_WIDTH = 0.075;

export function contours<Row>(field: Field<Row>, settings: ContoursOptions<Row> = {}): Mark {
  const {
    levels = 10,
    filled,
    values,
  } = options(CALLER, settings, ["x", "y", "value", "color", "label", "levels", "filled", "values"]);
  const given = typeof levels === "number" ? undefined : listOf(CALLER, levels, finite);
  const count = whole(`${CALLER}: levels`, given?.length ?? (levels as number), 1, MOST_LEVELS);
  const { x, y, label, grid } = survey(CALLER, field, settings);
  const series = oneSeries(CALLER, settings, field);
  const inkIn = (colour: string, frame: Frame): string =>
    frame.has("shades") ? (series.colour ?? "#ffffffb0") : colour;
  return new Mark({
    x,
    y,
    isSpatial: true,
    ...(filled
      ? {
          shades: (across, up) => ({ values: grid(across, up).values.filter(Number.isFinite), label }),
          covers: ["shades"],
        }
      : { series: [series], swatch: (colour) => lineSwatch().lc(colour).lwL(LINE_WIDTH) }),
    draw(frame) {
      const surveyed = grid(frame.x, frame.y);
      const sides = [surveyed.xs.length, surveyed.ys.length];
      if (Math.min(...sides) < 2) refuse(CALLER, "a grid of at least 2 by 2 values", sides);
      const [least, greatest] = extentOf(surveyed.values);
      const chosen =
        given ??
        loadD3()
          .ticks(least, greatest, count)
          .filter((level) => level > least && level < greatest);
      if (filled) return terraces(surveyed, chosen, frame);
      const colour = inkIn(frame.colourOf(series), frame);
      const isLabelled = values ?? (!frame.has("shades") && chosen.length > 1);
      return isolines(surveyed, chosen, frame, isLabelled).lc(colour).fc(colour).lwL(LINE_WIDTH);
    },
  });
}

function isolines(grid: Grid, levels: readonly number[], frame: Frame, isLabelled: boolean): Diagram {
  const [left, right] = extentOf(grid.xs.map((x) => frame.width * frame.x.share(x)));
  const [bottom, top] = extentOf(grid.ys.map((y) => frame.height * frame.y.share(y)));
  const isOnGrid = ({ x, y }: Vector): boolean =>
    x > left - 1e-6 && x < right + 1e-6 && y > bottom - 1e-6 && y < top + 1e-6;
  let runs = levels.map((level) =>
    ringsAt(grid, level, frame).flatMap((ring) =>
      runsInside(
        ring.map((p) => (isOnGrid(p) ? p : undefined)),
        frame,
      ),
    ),
  );
  const labels: Diagram[] = [];
  const taken: Vector[] = [];
  numberWords(isLabelled ? levels : []).forEach((words, index) => {
    const label = frame.letter(words);
    const half = p2(label.width / 2 + 0.15, 0.5);
    const others = runs.flatMap((some, i) => (i === index ? [] : some.flat()));
    const at = roomiest(runs[index]!, others, taken, half, frame);
    if (!at) return;
    taken.push(at);
    labels.push(label.moveTo(at));
    runs = runs.map((some) =>
      some.flatMap((run) =>
        runsInside(
          run.map((p) => (reach(p, at, half) < 1 ? undefined : p)),
          frame,
        ),
      ),
    );
  });
  return mconcat([...labels, lines(runs.flat())]);
}

/** Under 1 if the point is in the box with these half-sides. */
const reach = (point: Vector, centre: Vector, half: Vector): number =>
  Math.max(Math.abs(point.x - centre.x) / half.x, Math.abs(point.y - centre.y) / half.y);

/** The place on a level's lines that is clearest of other lines, other labels and the frame, if any is clear. */
function roomiest(
  own: Vector[][],
  others: Vector[],
  taken: Vector[],
  half: Vector,
  { width, height }: Frame,
): Vector | undefined {
  // A label would wipe out a small loop.
  const points = own.filter((run) => run.some((p) => reach(p, run[0]!, half) > 3)).flat();
  const stride = Math.ceil(points.length / 60);
  let best: { at: Vector; room: number } | undefined;
  for (const at of points.filter((_, i) => i % stride === 0)) {
    let room = Math.min(at.x / half.x, (width - at.x) / half.x, at.y / half.y, (height - at.y) / half.y) - 0.4;
    for (const label of taken) room = Math.min(room, reach(label, at, half) / 3);
    for (let i = 0; i < others.length && room > (best?.room ?? 0); i++)
      room = Math.min(room, reach(others[i]!, at, half));
    if (room > (best?.room ?? 0.9)) best = { at, room };
  }
  return best?.at;
}
