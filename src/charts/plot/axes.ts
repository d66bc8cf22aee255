// Axes set no colour, so they take the document's ink. Their greys are that ink, faded.
import { type Diagram, mempty } from "../../diagram/diagram.ts";
import { mconcat, position } from "../../diagram/layout/combine.ts";
import { deg } from "../../geometry/angle.ts";
import { p2, type Vector } from "../../geometry/vector.ts";
import type { PlotValue } from "./data.ts";
import type { Words } from "./lettering.ts";
import type { ScaleKind } from "./scale.ts";
import { lines } from "./strokes.ts";
import { decadeSteps, type Ruler, type TickOptions, ticksOf } from "./ticks.ts";

/** How an axis maps and shows values. */
export interface AxisOptions extends TickOptions {
  /** The values at its two ends, or all its categories in order. The default holds the data. */
  readonly domain?: readonly PlotValue[];
  /** The default is the name of the column. `""` gives none. */
  readonly label?: Words;
  /** The default suits the data, and is never `"log"`. */
  readonly scale?: ScaleKind;
  /** Whether faint lines cross the plot at its ticks. They do unless it has categories, bars or a field. */
  readonly grid?: boolean;
}

const TICK = 0.35;
const LINE_WIDTH = 0.05;

/** An axis that starts at the origin, and the grid lines that reach `depth` into the plot from it. */
export function drawAxis(ruler: Ruler, wishes: AxisOptions, depth: number): { axis: Diagram; grid: Diagram } {
  const { scale, length, side, letter } = ruler;
  const place = (along: number, out: number): Vector =>
    side === "bottom" ? p2(along, -out) : p2(side === "left" ? -out : out, along);
  const ticks = ticksOf(ruler, wishes);
  const across = (at: number, from: number, to: number): Vector[] => [place(at, from), place(at, to)];
  const hasSmallTicks =
    scale.kind === "log" && ticks.length > 0 && length > 2 * Math.abs(Math.log10(scale.ends[1] / scale.ends[0]));
  const small = hasSmallTicks ? decadeSteps(scale.ends, [1, 2, 3, 4, 5, 6, 7, 8, 9]) : [];
  const rule = lines([
    [place(0, 0), place(length, 0)],
    ...ticks.map(({ at }) => across(at, 0, TICK)),
    ...small.map((value) => across(length * scale.share(value), 0, TICK / 2)),
  ]);
  const labels = position(ticks.map(({ at, label }) => [place(at, TICK + (side === "bottom" ? 0.15 : 0.3)), label]));
  const ticked = labels.atop(rule.lwL(LINE_WIDTH).lineCap("square"));

  let title = mempty;
  if (wishes.label !== undefined && wishes.label !== "") {
    const words = letter(wishes.label, length + 2);
    // A symbol reads best upright.
    const turned = side === "bottom" || words.width < 1.3 ? words : words.rotate(deg(90));
    title = ticked
      .juxtapose(place(0, 1), turned.moveTo(place(length / 2, 0)))
      .translate(place(0, side === "bottom" ? 0.2 : 0.5));
  }
  const gridLine = (at: number): Diagram => lines([across(at, 0, -depth)]);
  const grid = wishes.grid
    ? ticks.filter(({ at }) => at > 1e-6).map(({ at }) => gridLine(at).strokeOpacity(isZeroAt(ruler, at) ? 0.4 : 0.13))
    : [];
  return { axis: ticked.atop(title), grid: mconcat(grid).lwL(0.045) };
}

const isZeroAt = ({ scale, length }: Ruler, at: number): boolean =>
  scale.kind === "linear" && Math.abs(length * scale.share(0) - at) < 1e-6 && at < length - 1e-6;
