import { IDENTITY, multiply, shift, stretch } from "../../../geometry/matrix.ts";
import type { Item } from "../../../scene/scene.ts";
import { drawDefinition } from "./children.ts";
import { clippedToRectangle } from "./clips.ts";
import type { Context } from "./context.ts";
import type { Geometry } from "./geometry.ts";
import { strokeWidthOf } from "./strokes.ts";
import { hidesOverflow } from "./style.ts";
import { inRadians, insideViewport, product, rotation } from "./transforms.ts";
import { lengthOf, quantitiesIn } from "./values.ts";
import type { Element } from "./xml.ts";

/** With the directions in which the path arrives and leaves, where it does. */
interface Vertex {
  readonly x: number;
  readonly y: number;
  arriving?: number | undefined;
  leaving?: number | undefined;
}

export function markersOn(geometry: Geometry, element: Element, context: Context): Item[] {
  const { file, style } = context;
  const [start, mid, end] = (["start", "mid", "end"] as const).map((place) => {
    const marker = file.find(style[`marker-${place}`], element);
    return marker?.name === "marker" ? marker : undefined;
  });
  if (context.isClip || !(start || mid || end)) return [];
  const vertices = verticesOf(geometry);
  return vertices.flatMap((vertex, index) => {
    const marker = index === 0 ? start : index === vertices.length - 1 ? end : mid;
    return marker ? drawMarker(marker, vertex, index === 0, context) : [];
  });
}

function drawMarker(marker: Element, vertex: Vertex, isFirst: boolean, context: Context): Item[] {
  const { markerWidth, markerHeight, markerUnits, refX, refY, orient = "0" } = marker.attributes;
  const [width, height] = [
    lengthOf(markerWidth, "width", context) ?? 3,
    lengthOf(markerHeight, "height", context) ?? 3,
  ];
  if (!(width > 0 && height > 0)) return [];
  const room = { x: 0, y: 0, width, height };
  const inside = insideViewport(marker.attributes, room, { ...context, matrix: IDENTITY });
  const [across, , , down, left, top] = inside.matrix;
  const [x, y] = [lengthOf(refX, "width", inside) ?? 0, lengthOf(refY, "height", inside) ?? 0];

  const { arriving = vertex.leaving ?? 0, leaving = arriving } = vertex;
  const bisector = arriving + Math.atan2(Math.sin(leaving - arriving), Math.cos(leaving - arriving)) / 2;
  const [stated] = quantitiesIn(orient);
  const automatic = bisector + (isFirst && orient === "auto-start-reverse" ? Math.PI : 0);
  const size = markerUnits === "userSpaceOnUse" ? 1 : strokeWidthOf(context);
  const matrix = product(
    context.matrix,
    shift(vertex.x, vertex.y),
    rotation(orient.startsWith("auto") ? automatic : stated ? inRadians(stated) : 0),
    stretch(size, size),
    shift(-x * across - left, -y * down - top),
  );
  const items = drawDefinition(marker, { ...inside, matrix: multiply(matrix, inside.matrix), user: context });
  return hidesOverflow(context.file.homeStyleOf(marker)) ? clippedToRectangle(items, room, matrix) : items;
}

function verticesOf({ outline: { verbs, coordinates }, withinArcs }: Geometry): Vertex[] {
  const vertices: Vertex[] = [];
  let first: Vertex = { x: 0, y: 0 };
  let at = 0;
  const next = (): Vertex => ({ x: coordinates[at++]!, y: coordinates[at++]! });
  for (const [index, verb] of [...verbs].entries()) {
    if (verb === "M") {
      first = next();
      vertices.push(first);
      continue;
    }
    const from = (withinArcs?.has(index) ? vertices.pop() : vertices.at(-1))!;
    const points = verb === "C" ? [next(), next(), next()] : [verb === "L" ? next() : { x: first.x, y: first.y }];
    const to = points.at(-1)!;
    from.leaving = points.map((point) => heading(from, point)).find((angle) => angle !== undefined);
    to.arriving = [from, ...points].map((point) => heading(point, to)).findLast((angle) => angle !== undefined);
    to.arriving ??= from.arriving;
    if (verb === "Z") [to.leaving, first.arriving] = [first.leaving, to.arriving];
    vertices.push(to);
  }
  return vertices;
}

const heading = (from: Vertex, to: Vertex): number | undefined =>
  Math.hypot(to.x - from.x, to.y - from.y) > 1e-9 ? Math.atan2(to.y - from.y, to.x - from.x) : undefined;
