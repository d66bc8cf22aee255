// The marks that show what is otherwise invisible. Each is a tree to lay over the diagram that it describes.
import { fullTurn } from "../../geometry/angle.ts";
import { arcCurve } from "../../geometry/arc.ts";
import { callable, options, positive, whole } from "../../geometry/arguments.ts";
import { envelopePoint } from "../../geometry/bounded.ts";
import { breadth } from "../../geometry/extent.ts";
import { stretch } from "../../geometry/matrix.ts";
import { interpolatingSpline } from "../../geometry/spline.ts";
import { origin, unitX, unitY, Vector } from "../../geometry/vector.ts";
import { toColour } from "../../scene/colour.ts";
import { EMPTY, group, type Node, nodeOf, styled, transformed, wrap } from "../core/node.ts";
import { extentOf } from "../core/trace.ts";
import type { Diagram } from "../diagram.ts";
import { allEntries } from "../names/name-index.ts";
import { strokeLetters } from "../names/stroke-letters.ts";
import { drawCurves } from "../paths/drawn-outline.ts";
import { local, toMeasure } from "../style/measure.ts";

/** How the marks of `showOrigin`, `showEnvelope`, `showTrace` and `showLabels` look. */
export interface GuideOptions {
  /** The default is red. */
  readonly color?: string;
  /** The radius of a dot or the height of a label, as a share of the diagram's longer side. */
  readonly scale?: number;
  /** In how many directions to look. */
  readonly points?: number;
  /** Draws a name. Pass `text` for real type, in place of plain stroked letters. */
  readonly label?: (name: string) => Diagram;
}

const MOST_POINTS = 10_000;

export function originMark(node: Node, settings: GuideOptions): Node {
  const { color = "red", scale = 1 / 50 } = options("showOrigin", settings, ["color", "scale"]);
  return dots("showOrigin", [origin], color, shareOf("showOrigin", node, scale));
}

export function envelopeMark(node: Node, settings: GuideOptions): Node {
  const { color = "red", points = 32 } = options("showEnvelope", settings, ["color", "points"]);
  const rim = directions("showEnvelope", points).map((direction) => envelopePoint(extentOf(node), direction));
  const style = {
    line: toColour("showEnvelope", color),
    fill: toColour("fc", "none"),
    lineWidth: toMeasure("lw", "medium"),
  };
  return intangible(styled(drawCurves([interpolatingSpline(rim, true)]), style));
}

export function traceMarks(node: Node, settings: GuideOptions): Node {
  const { color = "red", scale = 1 / 100, points = 64 } = options("showTrace", settings, ["color", "scale", "points"]);
  const hits = directions("showTrace", points).flatMap((direction) =>
    extentOf(node)
      .hits(origin, direction)
      .filter((t) => t >= 0)
      .map((t) => direction.scale(t)),
  );
  return dots("showTrace", hits, color, shareOf("showTrace", node, scale));
}

export function labelMarks(node: Node, settings: GuideOptions): Node {
  const { color = "red", scale = 1 / 25, label } = options("showLabels", settings, ["color", "scale", "label"]);
  const height = shareOf("showLabels", node, scale);
  const paint = toColour("showLabels", color);
  const draw = (name: string): Node =>
    label
      ? styled(nodeOf("showLabels", callable("showLabels", label)(name)), { fill: paint })
      : styled(drawCurves(strokeLetters(name)), { line: paint, lineWidth: local(0.12), cap: "round", join: "round" });
  const entries = allEntries(node);
  const labels = entries.map(({ atoms }) => transformed(draw(atoms.join(".")), stretch(height, height)));
  return intangible(
    group(
      labels,
      entries.flatMap(({ matrix }) => matrix.slice(4)),
    ),
  );
}

function shareOf(caller: string, node: Node, share: number): number {
  return positive(caller, share) * (Math.max(breadth(extentOf(node), unitX), breadth(extentOf(node), unitY)) || 1);
}

function directions(caller: string, count: number): Vector[] {
  return Array.from({ length: whole(caller, count, 3, MOST_POINTS) }, (_, i) => unitX.rotateBy(i / count));
}

function dots(caller: string, points: readonly Vector[], colour: string, radius: number): Node {
  const dot = drawCurves([arcCurve(new Vector(radius, 0), fullTurn).glued()]);
  const all = group(
    points.map(() => dot),
    points.flatMap(({ x, y }) => [x, y]),
  );
  return intangible(styled(all, { fill: toColour(caller, colour), lineWidth: toMeasure("lw", "none") }));
}

/** Marks take up room, so that they show, but traces and queries pass through them. */
function intangible(marks: Node): Node {
  return wrap(wrap(marks, "trace", { source: EMPTY }), "query", {});
}
