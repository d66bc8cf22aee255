import type { Diagram } from "../../diagram/diagram.ts";
import { fromVertices } from "../../diagram/shapes/lines.ts";
import { rect, roundedRect } from "../../diagram/shapes/rectangles.ts";
import { circle, ellipseXY } from "../../diagram/shapes/round.ts";
import { given, nonNegative, type Optional, oneOf, options } from "../../geometry/arguments.ts";
import { onGround, toLabel } from "../annotate/label.ts";

/** How a node looks. */
export interface NodeOptions {
  /** The default is `"rounded"`, a box with round corners. */
  readonly shape?: "rounded" | "box" | "pill" | "ellipse" | "circle" | "diamond";
  /** The colour inside. A label with no colour of its own turns black or white to be read on it. */
  readonly fill?: string;
  /** The room round the label. The default is 0.4, which suits text of the usual size. */
  readonly padding?: number;
  /** The least width, to make several nodes alike. */
  readonly width?: number;
  /** The least height. */
  readonly height?: number;
}

type ShapeName = NonNullable<NodeOptions["shape"]>;

/** How much wider than high a diamond is. */
const DIAMOND_ASPECT = 2;

/** A label in an outline that fits it, centred on the origin. A string is set as text. */
export function node(label: Diagram | string | number, ...settings: Optional<NodeOptions>): Diagram {
  const caller = "node";
  const known = ["shape", "fill", "padding", "width", "height"] as const;
  const {
    shape = "rounded",
    fill,
    padding = 0.4,
    width = 0,
    height = 0,
  } = options(caller, given(settings) ?? {}, known);
  oneOf(caller, shape, ["rounded", "box", "pill", "ellipse", "circle", "diamond"]);
  const content = toLabel(caller, label).center();
  // A small formula gets as high a node as a word does.
  const [w, h] = sizeRound(shape, content.width, Math.max(content.height, 3 * nonNegative(caller, padding)), padding);
  const size = [Math.max(w, h, nonNegative(caller, width)), Math.max(h, nonNegative(caller, height))] as const;
  return onGround(caller, content, outline(shape, ...size, padding), fill);
}

function sizeRound(shape: ShapeName, width: number, height: number, padding: number): [number, number] {
  switch (shape) {
    case "ellipse":
      return [Math.SQRT2 * width + 2 * padding, Math.SQRT2 * height + padding];
    case "circle":
      return [0, Math.max(Math.hypot(width, height) + padding, 5 * padding)];
    case "diamond": {
      const across = width + padding + DIAMOND_ASPECT * (height + padding / 2);
      return [across, across / DIAMOND_ASPECT];
    }
    case "pill":
      return [width + height + padding, height + 2 * padding];
    default:
      return [width + 3 * padding, height + 2 * padding];
  }
}

function outline(shape: ShapeName, width: number, height: number, padding: number): Diagram {
  const [x, y] = [width / 2, height / 2];
  switch (shape) {
    case "ellipse":
      return ellipseXY(x, y);
    case "circle":
      return circle(Math.max(x, y));
    case "diamond":
      return fromVertices(
        [
          [x, 0],
          [0, y],
          [-x, 0],
          [0, -y],
        ],
        { closed: true },
      );
    case "box":
      return rect(width, height);
    default:
      return roundedRect(width, height, shape === "pill" ? Math.min(x, y) : 0.75 * padding);
  }
}
