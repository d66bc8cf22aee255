import type { Diagram } from "../../diagram/diagram.ts";
import { mconcat } from "../../diagram/layout/combine.ts";
import { pointDiagram } from "../../diagram/layout/struts.ts";
import type { Gradient } from "../../diagram/style/gradient.ts";
import { local } from "../../diagram/style/measure.ts";
import { centerPoint } from "../../geometry/box.ts";
import { drawShape, filledWithInk, paintOf } from "./draw-shape.ts";
import { drawText, type Lettering } from "./draw-text.ts";
import { type Drawable, LAYERS, type LaidOutGraph, type Operation, type ShapeOperation } from "./xdot.ts";

/** Graphviz's default colour. It stands for the document's ink, except on a fill, which a dark slide does not change. */
const BLACK = "#000000";
const DASHES = new Map(Object.entries({ solid: [], dashed: [5, 3], dotted: [1, 3] }));
/** In output units, so that the lines of a large graph do not vanish. */
const LEAST_LINE_WIDTH = 0.3;
/** In points. */
const MARGIN = 6;

interface Pen extends Lettering {
  line: string | Gradient;
  fill: string | Gradient;
  width: number;
  dashes: number[];
}

/** A graph as Graphviz laid it out, one unit to the point and centred. */
export function drawGraph(graph: LaidOutGraph): Diagram {
  const { objects = [], edges = [], _subgraph_cnt: subgraphCount } = graph;
  const subgraphs = objects.slice(0, subgraphCount);
  const stepsOfNode = (index: number): (string | undefined)[] => [
    objects[index]?.uncover,
    ...subgraphs.map(({ nodes, uncover }) => (uncover && nodes?.includes(index) ? uncover : undefined)),
  ];
  const grounds: Diagram[] = [];
  // Unasked, Graphviz paints white paper.
  const paper = drawObject({ ...graph, _draw_: graph.bgcolor ? graph._draw_?.map(withMargin) : [] }, grounds, []);
  const clusters = subgraphs.map((subgraph) => drawObject(subgraph, grounds, [subgraph.uncover]));
  const nodes = objects
    .slice(subgraphCount)
    .map((node, i) => drawObject(node, [...grounds], stepsOfNode(subgraphCount + i)));
  const links = edges.map((edge) =>
    drawObject(edge, [...grounds], [edge.uncover, ...stepsOfNode(edge.tail), ...stepsOfNode(edge.head)]),
  );
  const [left = 0, bottom = 0, right = 0, top = 0] = graph.bb?.split(",").map(Number) ?? [];
  const room = [pointDiagram([left, bottom]), pointDiagram([right, top])];
  const parts = graph.outputorder === "edgesfirst" ? [...links, ...nodes] : [...nodes, ...links];
  const isTurned = graph.rotate === "90" || graph.landscape === "true";
  return mconcat([...room, paper, ...clusters, ...parts].reverse())
    .rotateBy(isTurned ? 1 / 4 : 0)
    .center();
}

/** Graphviz's paper starts at the origin, and touches the nodes. */
function withMargin(operation: Operation): Operation {
  const out = (value: number): number => value + (value > 0 ? MARGIN : -MARGIN);
  if (!("points" in operation)) return operation;
  return { ...operation, points: operation.points.map(([x, y]) => [out(x), out(y)]) };
}

/** Adds what it fills to `grounds`. */
function drawObject(object: Drawable, grounds: Diagram[], steps: (string | undefined)[]): Diagram {
  const hasWords = object._ldraw_?.some(({ op }) => op === "T") ?? false;
  // Black under a node's or a cluster's words stays black, since their colour was chosen for it.
  const marks = LAYERS.flatMap((layer) =>
    drawLayer(object[layer] ?? [], grounds, hasWords && (layer === "_draw_" || layer === "_ldraw_")),
  );
  const link = object.href || object.URL;
  const whole = mconcat(marks.reverse());
  return steps.reduce((shown: Diagram, when) => (when ? shown.uncover(when) : shown), link ? whole.href(link) : whole);
}

/** Bottom first. */
function drawLayer(operations: readonly Operation[], grounds: Diagram[], isGround: boolean): Diagram[] {
  const pen: Pen = { line: BLACK, fill: BLACK, width: 1, dashes: [], size: 14, face: "", marks: 0 };
  const marks: Diagram[] = [];
  const isInk = (paint: string | Gradient, mark: Diagram): boolean =>
    paint === BLACK && !grounds.some((ground) => ground.sample(centerPoint(mark)));
  const paintShape = (operation: ShapeOperation): Diagram => {
    const shape = drawShape(operation);
    const isFilled = /[EPB]/.test(operation.op) && !isClear(pen.fill);
    const isInked = !isGround && isInk(pen.fill, shape);
    const filled = !isFilled ? shape : isInked ? filledWithInk(shape) : shape.fc(pen.fill);
    const lined = isInk(pen.line, shape) ? filled : filled.lc(pen.line);
    if (isFilled && !isInked) grounds.push(shape);
    return lined.lw(pen.width > 0 ? local(pen.width).atLeast(LEAST_LINE_WIDTH) : "none").dashingL(pen.dashes);
  };
  for (const operation of operations) {
    if ("points" in operation || "rect" in operation) marks.push(paintShape(operation));
    else if (operation.op === "T") {
      const words = drawText(operation, pen);
      marks.push(isInk(pen.line, words) ? words : words.fc(pen.line).lc(pen.line));
    } else if (operation.op === "F") Object.assign(pen, { size: operation.size, face: operation.face });
    else if (operation.op === "t") pen.marks = operation.fontchar;
    else if (operation.op === "S") setStyle(pen, operation.style);
    else pen[operation.op === "c" ? "line" : "fill"] = paintOf(operation);
  }
  return marks;
}

const isClear = (paint: string | Gradient): boolean => typeof paint === "string" && /^#.{6}00$/.test(paint);

function setStyle(pen: Pen, style: string): void {
  const [, width] = /^setlinewidth\(([\d.]+)\)/.exec(style) ?? [];
  if (width) pen.width = Number(width);
  else pen.dashes = DASHES.get(style) ?? pen.dashes;
}
