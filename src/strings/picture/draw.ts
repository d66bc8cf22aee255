import type { Diagram, LocatedTrail } from "../../diagram/diagram.ts";
import { mconcat } from "../../diagram/layout/combine.ts";
import { pointDiagram } from "../../diagram/layout/struts.ts";
import { toPath, trailFromSegments } from "../../diagram/paths/constructors.ts";
import { bezier3 } from "../../geometry/segment.ts";
import { didYouMean } from "../../scene/nearest.ts";
import { columnsOf, type Hop } from "../curves.ts";
import type { Drawing, Junction, Point, Wire } from "../layout.ts";
import { CENTIMETRE, EM, type Look, lookOf, SHAPES, type Shape, type Styling } from "../options.ts";
import { colouredCategories, regionsOf } from "../regions.ts";
import { type Arrangement, arrange, type NodePart, type StringPart, scaled } from "./arrange.ts";
import { inked } from "./ink.ts";
import { type Expand, setLabel } from "./label.ts";
import { drawNode } from "./node.ts";

/** What the document round a script supplies. */
export interface Setting extends Styling {
  expand: Expand;
}

/** Unless the author sets `x=`, columns widen by the least of these that gives labels and nodes their room. */
const WIDENINGS = [1, 1.25, 1.5, 2, 2.5, 3];
/** A larger picture is slow to arrange again, and too wide for a page already. */
const MOST_PORTS_TO_WIDEN = 1000;
/** How far regions reach beyond the outermost strings, and beyond labels and nodes. */
const MARGIN = { string: 2 * EM, ink: 0.7 * EM };

/** In points, with labels at 10 points, and the origin halfway down. */
export function toDiagram(drawing: Drawing, setting: Setting): Diagram {
  const base = lookOf("drawing", drawing.options, setting);
  const outerSideOf = outerSides(drawing.wires);
  const strings = drawing.wires.map((wire): StringPart => {
    const look = lookOf("string", [...wire.functor.options, ...wire.options], setting, base);
    return { wire, look, outerSide: outerSideOf(wire), label: setLabel(wire.functor.label, setting.expand) };
  });
  const nodes = drawing.nodes.flatMap((node) => nodePart(node, base, setting));
  const arrangement = roomiest(base, drawing, (size) => arrange(strings, nodes, size, drawing.bottom));
  const { unit, routes } = arrangement;
  const ink = mconcat([
    ...routes.flatMap(({ label, labelAt, look }) => {
      const { colour = "black", text = colour, opacity = 1 } = look;
      return label && labelAt ? label.fc(text).opacity(opacity).translate(labelAt) : [];
    }),
    ...nodes.map(({ node, body }) => body.translate(scaled(node, unit))),
    ...routes.map(({ hops, look }) => {
      const { colour = "black", opacity = 1 } = look;
      return inked(trailOf(hops, unit).stroke(), look).lc(colour).opacity(opacity);
    }),
    ...[0, drawing.bottom].map((y) => pointDiagram(scaled({ x: drawing.wires[0]?.ports[0]?.x ?? 0, y }, unit))),
  ]);
  return mconcat([ink, ...regions(drawing, ink, arrangement, setting)]).translateY((-drawing.bottom * unit.y) / 2);
}

/** Labels stand on the right, except on a string at the left edge, or one that only runs left from its nodes. */
function outerSides(wires: Wire[]): (wire: Wire) => number {
  const edge = new Map<number, number>();
  for (const { x, y } of wires.flatMap(({ ports }) => ports)) edge.set(y, Math.min(x, edge.get(y) ?? x));
  const [first, last] = columnsOf(wires);
  return ({ from, ports, to }) => {
    const nodes = [from, to].filter((node) => node !== undefined);
    const isAtEdge = ports.every(({ x, y }) => x === edge.get(y)) && ports.some(({ x }) => 2 * x < first + last);
    const runsLeft = nodes.length > 0 && nodes.every((node) => ports.every(({ x }) => x < node.x));
    return isAtEdge || runsLeft ? -1 : 1;
  };
}

function nodePart(node: Junction, base: Look, setting: Setting): NodePart[] {
  const { shape, label, options } = node.transformation;
  const isKnown = SHAPES.includes(shape?.text as Shape);
  if (shape && !isKnown) {
    const hint = didYouMean(shape.text, SHAPES) || `; the shapes are ${SHAPES.join(", ")}`;
    setting.warn(`unknown shape "${shape.text}", so a rectangle is drawn${hint}`, shape.at);
  }
  const look = lookOf("node", [...(shape && isKnown ? [shape] : []), ...options, ...node.options], setting, base);
  const body = drawNode(setLabel(label, setting.expand), look);
  return body ? [{ node, shape: look.shape ?? "rectangle", body }] : [];
}

function roomiest(look: Look, { wires }: Drawing, arrangeAt: (unit: Point) => Arrangement): Arrangement {
  const { x = CENTIMETRE, y = CENTIMETRE, xScale = 1, yScale = 1 } = look;
  const isSmall = wires.flatMap(({ ports }) => ports).length <= MOST_PORTS_TO_WIDEN;
  let best: Arrangement | undefined;
  for (const factor of isSmall && look.x === undefined && look.xScale === undefined ? WIDENINGS : [1]) {
    const next = arrangeAt({ x: x * xScale * factor, y: y * yScale });
    if (!best || next.clashes < best.clashes) best = next;
    if (best.clashes === 0) break;
  }
  return best as Arrangement;
}

function trailOf(hops: Hop[], unit: Point): LocatedTrail {
  const segments = hops.map(([start, first, second, end]) => {
    const offset = (point: Point): Point => scaled(point, unit).sub(scaled(start, unit));
    return bezier3(offset(first), offset(second), offset(end));
  });
  return trailFromSegments(segments).at(scaled((hops[0] as Hop)[0], unit));
}

function regions(drawing: Drawing, ink: Diagram, { unit, bends }: Arrangement, setting: Setting): Diagram[] {
  const [first, last] = columnsOf(drawing.wires);
  const [inkLeft, inkRight] = ink.extent([Math.sign(unit.x), 0]) ?? [0, 0];
  const column = Math.abs(unit.x);
  const left = Math.min(first - MARGIN.string / column, (inkLeft - MARGIN.ink) / column);
  const right = Math.max(last + MARGIN.string / column, (inkRight + MARGIN.ink) / column);
  return colouredCategories(drawing).map((category) => {
    const { colour = "none", opacity = 1 } = lookOf("region", category.options, setting);
    const loops = regionsOf(category, drawing, bends, [left, right]).map((loop) => {
      const { trail, loc } = trailOf(loop, unit);
      return trail.glue().at(loc);
    });
    return toPath(loops).stroke().lw("none").fc(colour).opacity(opacity);
  });
}
