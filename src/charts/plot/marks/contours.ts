import { finite, listOf, options, refuse, whole } from "../../../geometry/arguments.ts";
import type { Vector } from "../../../geometry/vector.ts";
import { loadD3 } from "../assets/load.ts";
import { extentOf } from "../data.ts";
import { type Frame, Mark, type MarkOptions } from "../mark.ts";
import { oneSeries } from "../series.ts";
import { lineSwatch, lines, runsWhere } from "../strokes.ts";
import { numberWords } from "../tick-words.ts";
import { labelledLines } from "./contour-labels.ts";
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
    draw(frame, above) {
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
      const runs = isolines(surveyed, chosen, frame);
      const drawn = isLabelled ? labelledLines(runs, numberWords(chosen), frame, above()) : lines(runs.flat());
      return drawn.lc(colour).fc(colour).lwL(LINE_WIDTH);
    },
  });
}

/** The lines of each level. */
function isolines(grid: Grid, levels: readonly number[], frame: Frame): Vector[][][] {
  const [left, right] = extentOf(grid.xs.map((x) => frame.width * frame.x.share(x)));
  const [bottom, top] = extentOf(grid.ys.map((y) => frame.height * frame.y.share(y)));
  const isOnGrid = ({ x, y }: Vector): boolean =>
    x > left - 1e-6 && x < right + 1e-6 && y > bottom - 1e-6 && y < top + 1e-6;
  return levels.map((level) => runsWhere(ringsAt(grid, level, frame), isOnGrid, frame));
}
