// Settles the scales from what the marks ask, and then draws the parts of a plot around the frame.
import type { Diagram } from "../../diagram/diagram.ts";
import { mconcat } from "../../diagram/layout/combine.ts";
import { phantom } from "../../diagram/layout/struts.ts";
import { rect } from "../../diagram/shapes/rectangles.ts";
import type { Font, FontName } from "../../diagram/text/fonts/font.ts";
import { listOf, oneOf, options, positive, refuse } from "../../geometry/arguments.ts";
import { p2 } from "../../geometry/vector.ts";
import { type AxisOptions, drawAxis } from "./axes.ts";
import { type ColorOptions, seriesColours, shading } from "./colours.ts";
import { colourBar, fitsInOneRow, legendColumns, legendEntries, legendRows, restyled, timed } from "./legend.ts";
import { lettererFor, type Words } from "./lettering.ts";
import { type Frame, type Layer, Mark } from "./mark.ts";
import { type Claim, type Scale, scaleFor, warpOf } from "./scale.ts";
import type { Size } from "./strokes.ts";

/** How a plot is laid out. Lengths are in ems of its labels, so a larger plot has smaller labels on the page. */
export interface PlotOptions {
  readonly x?: AxisOptions;
  readonly y?: AxisOptions;
  readonly color?: ColorOptions;
  /** Of the frame between the axes. The default is 26. */
  readonly width?: number;
  /** Of the frame between the axes. The default is 14. */
  readonly height?: number;
  /** Whether a unit is as long on both axes. It is for fields and parametric curves, if the plot keeps a fair shape. */
  readonly equalUnits?: boolean;
  readonly title?: Words;
  /** The default is on top if it fits one row. `false` also hides the colour bar. */
  readonly legend?: "top" | "right" | boolean;
  /** Of all its text. The default is `"sans"`. */
  readonly font?: FontName | Font;
}

const USUAL_SIZE: Size = { width: 26, height: 14 };
const MOST_EMS = 150;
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
  } = options("plot", settings, ["x", "y", "color", "width", "height", "equalUnits", "title", "legend", "font"]);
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
  const { width, height } = sizeOf(settings, layers, xScale, yScale);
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
  const drawn = marks.map((mark) =>
    mark.names.reduce((d, name) => d.named(name), timed(mark, restyled(mark, mark.layer.draw(frame)))),
  );
  const grid = frame.has("shades") ? [] : [bottom.grid, left.grid];
  const [notes, data] = [true, undefined].map((isNote) =>
    mconcat(drawn.filter((_, i) => layers[i]!.isNote === isNote).reverse()),
  );
  let whole = mconcat([notes!, bottom.axis, left.axis, data!, ...grid, phantom(rect(width, height).alignBL())]);

  const onRight = (part: Diagram): Diagram =>
    whole.atop(part.translateX(Math.max(width + 0.6, whole.extentX()![1]) + 0.4));
  const onTop = (part: Diagram): Diagram =>
    whole.atop(part.translateY(Math.max(height + 0.2, whole.extentY()![1]) + 0.3));
  if (legend && shades)
    whole = onRight(colourBar(frame, shades, shade, { ...color, label: color.label ?? labelOf(shadeClaims) }));
  const entries = legend ? legendEntries(marks, frame, shades ? undefined : color.label) : [];
  if (entries.length > 0) {
    const isOnTop = legend === "top" || (legend === true && fitsInOneRow(entries, width));
    whole = isOnTop
      ? onTop(legendRows(entries, width))
      : onRight(legendColumns(entries, height + 3).translateY(height));
  }
  return title === undefined
    ? whole
    : onTop(
        letter(title, width)
          .alignB()
          .translateX(width / 2),
      );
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

function sizeOf(settings: PlotOptions, layers: readonly Layer[], x: Scale, y: Scale): Size {
  const [width, height] = (["width", "height"] as const).map((side) => {
    const length = settings[side];
    // A length in pixels would make the labels specks.
    const isFair = length === undefined || positive(`plot: ${side}`, length) <= MOST_EMS;
    return isFair
      ? length
      : refuse(
          `plot: ${side}`,
          `at most ${MOST_EMS}`,
          length,
          `it is in ems of the labels, and is ${USUAL_SIZE[side]} at first`,
        );
  });
  const ratio = spanOf(x) / spanOf(y);
  const isFairShape = x.kind === y.kind && ratio >= 0.5 && ratio <= 3 && (width === undefined || height === undefined);
  if (!(settings.equalUnits ?? (isFairShape && layers.some((layer) => layer.isSpatial)))) {
    // Each category of a list gets a line.
    return {
      width: width ?? USUAL_SIZE.width,
      height: height ?? Math.max(USUAL_SIZE.height, Math.min(48, 1.2 * y.categories.length)),
    };
  }
  const isFree = width === undefined && height === undefined;
  const room = isFree ? { ...USUAL_SIZE, height: 16 } : { width: width ?? MOST_EMS, height: height ?? MOST_EMS };
  const fitted = Math.min(room.width, room.height * ratio);
  return { width: fitted, height: fitted / ratio };
}

function spanOf({ kind, ends, categories }: Scale): number {
  const { to } = warpOf(kind);
  return kind === "category" ? categories.length || 1 : Math.abs(to(ends[1]) - to(ends[0]));
}
