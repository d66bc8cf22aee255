// Settles the scales from what the marks ask, and then draws the parts of a plot around the frame.
import type { Diagram } from "../../diagram/diagram.ts";
import { mconcat } from "../../diagram/layout/combine.ts";
import { phantom } from "../../diagram/layout/struts.ts";
import { rect } from "../../diagram/shapes/rectangles.ts";
import type { Font, FontName } from "../../diagram/text/fonts/font.ts";
import { listOf, oneOf, options, refuse } from "../../geometry/arguments.ts";
import { p2 } from "../../geometry/vector.ts";
import { type AxisOptions, drawAxis } from "./axes.ts";
import { type ColorOptions, seriesColours, shading } from "./colours.ts";
import { colourBar, fitsInOneRow, legendColumns, legendEntries, legendRows, restyled, timed } from "./legend.ts";
import { lettererFor, type Words } from "./lettering.ts";
import { type Frame, Mark } from "./mark.ts";
import { type Claim, type Scale, scaleFor, warpOf } from "./scale.ts";
import { SIZE_OPTIONS, type SizeOptions, sizeOf } from "./size.ts";

/** How a plot is laid out. */
export interface PlotOptions extends SizeOptions {
  readonly x?: AxisOptions;
  readonly y?: AxisOptions;
  readonly color?: ColorOptions;
  readonly title?: Words;
  /** The default is on top if it fits one row. `false` also hides the colour bar. */
  readonly legend?: "top" | "right" | boolean;
  /** Of all its text. The default is `"sans"`. */
  readonly font?: FontName | Font;
}

const AXIS_OPTIONS = ["domain", "label", "scale", "ticks", "format"] as const;

export function assemble(given: Mark | readonly (Mark | readonly Mark[])[], settings: PlotOptions = {}): Diagram {
  const marks = listOf("plot", [given].flat(2), toMark);
  const {
    x = {},
    y = {},
    color = {},
    legend = true,
    title,
    font = "sans",
  } = options("plot", settings, ["x", "y", "color", ...SIZE_OPTIONS, "title", "legend", "font"]);
  options("plot: x", x, [...AXIS_OPTIONS, "grid"]);
  options("plot: y", y, [...AXIS_OPTIONS, "grid"]);
  options("plot: color", color, [...AXIS_OPTIONS, "palette"]);
  if (typeof legend !== "boolean") oneOf("plot: legend", legend, ["top", "right"]);

  const layers = marks.map((mark) => mark.layer);
  const xClaims = layers.map((layer) => layer.x);
  const xScale = scaleFor("x", xClaims, x);
  const yClaims = layers.map((layer) => (typeof layer.y === "function" ? layer.y(xScale, warpOf(y.scale)) : layer.y));
  const yScale = scaleFor("y", yClaims, y);
  const shadeClaims = layers.flatMap((layer) => layer.shades?.(xScale, yScale) ?? []);
  const shades = shadeClaims.length > 0 ? scaleFor("color", shadeClaims, color) : undefined;
  const shade = shading(color.palette);
  const isSpatial = layers.some((layer) => layer.isSpatial);
  const { width, height, em } = sizeOf(settings, xScale, yScale, isSpatial);
  const letter = lettererFor(font);
  const frame: Frame = {
    width,
    height,
    x: xScale,
    y: yScale,
    shades,
    letter,
    point: (across, up) => p2(width * xScale.share(across), height * yScale.share(up)),
    colourOf: seriesColours(
      layers.flatMap((layer) => layer.series ?? []),
      shades ? undefined : color.palette,
    ),
    shade: (value) => shade(shades!.share(value)),
    has: (cover) => layers.some((layer) => layer.covers?.includes(cover)),
  };

  const bottom = drawAxis(
    { scale: xScale, length: width, side: "bottom", letter },
    withDefaults(x, xClaims, xScale),
    height,
  );
  const left = drawAxis(
    { scale: yScale, length: height, side: "left", letter },
    withDefaults(y, yClaims, yScale),
    width,
  );
  const grid = frame.has("shades") ? [] : [bottom.grid, left.grid];
  const { notes, data } = drawMarks(marks, frame);
  let whole = mconcat([notes, bottom.axis, left.axis, data, ...grid, phantom(rect(width, height).alignBL())]);

  const onRight = (part: Diagram): Diagram =>
    whole.atop(part.translateX(Math.max(width + 0.6, whole.extentX()![1]) + 0.4));
  const onTop = (part: Diagram): Diagram =>
    whole.atop(part.translateY(Math.max(height + 0.2, whole.extentY()![1]) + 0.3));
  if (legend && shades) {
    whole = onRight(colourBar(frame, shades, shade, { ...color, label: color.label ?? labelOf(shadeClaims) }));
  }
  const entries = legend ? legendEntries(marks, frame, shades ? undefined : color.label) : [];
  if (entries.length > 0) {
    const isOnTop = legend === "top" || (legend === true && fitsInOneRow(entries, width));
    whole = isOnTop
      ? onTop(legendRows(entries, width))
      : onRight(legendColumns(entries, height + 3).translateY(height));
  }
  if (title !== undefined) {
    const heading = letter(title, width).alignB();
    whole = onTop(heading.translateX(width / 2));
  }
  return whole.scale(em);
}

/** From the top down, so that each mark knows what will lie over it. */
function drawMarks(marks: readonly Mark[], frame: Frame): { notes: Diagram; data: Diagram } {
  const [notes, data]: [Diagram[], Diagram[]] = [[], []];
  for (const mark of marks.toReversed()) {
    const drawn = mark.layer.draw(frame, () => mconcat([...notes, ...data]));
    const named = mark.names.reduce((d, name) => d.named(name), timed(mark, restyled(mark, drawn)));
    (mark.layer.isNote ? notes : data).push(named);
  }
  return { notes: mconcat(notes), data: mconcat(data) };
}

const toMark = (caller: string, mark: Mark): Mark =>
  mark instanceof Mark
    ? mark
    : refuse(caller, "marks", mark, "write plot.line(…), plot.dots(…) or plot.at(point, diagram)");

/** The name that all the columns on an axis agree on. */
function labelOf(claims: readonly Claim[]): string | undefined {
  const names = new Set(claims.flatMap((claim) => claim.label ?? []));
  return names.size === 1 ? [...names][0] : undefined;
}

const withDefaults = (wishes: AxisOptions, claims: readonly Claim[], scale: Scale): AxisOptions => ({
  ...wishes,
  label: wishes.label ?? labelOf(claims),
  grid: wishes.grid ?? (scale.kind !== "category" && !claims.some((claim) => claim.isBanded || claim.isDense)),
});
