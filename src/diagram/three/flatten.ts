import { group, leaf, type Node, styled } from "../core/node.ts";
import { Diagram } from "../diagram.ts";
import { DrawnOutline } from "../paths/drawn-outline.ts";
import { normalized, output, toMeasure } from "../style/measure.ts";
import type { Style } from "../style/style.ts";
import { mapPoint3 } from "./affine3.ts";
import type { Camera } from "./camera.ts";
import type { Part } from "./parts.ts";
import { edgeStyle, meshFacets, meshLines, type Shaded } from "./pieces.ts";
import { defaultLight } from "./shading.ts";
import type { Vector3 } from "./vector3.ts";
import { crossingOrder } from "./visibility/crossings.ts";
import { boxOf, type Facet } from "./visibility/facet.ts";
import { cutBehindFacets, type Stretch, type Wire } from "./visibility/hidden-lines.ts";
import { paintingOrder } from "./visibility/painting-order.ts";

/** How a line is drawn. Equal pens are one object. */
interface LinePen {
  readonly style: Style;
  readonly dashesHidden: boolean;
  /** Whether it draws the author's own paths, and not the edges of a mesh. */
  readonly isPath: boolean;
}

/** Draws parts as a camera sees them: faces from back to front, then what shows of the lines, then the labels. */
export function flatten(parts: readonly Part[], camera: Camera, light = defaultLight.normalize()): Diagram {
  const placed = parts.map(({ primitive, affine }) => {
    const points = "mesh" in primitive ? primitive.mesh.corners : "points" in primitive ? primitive.points : [];
    return points.map((point) => mapPoint3(affine, point));
  });
  const inPicture = placed.map((points) => points.map((point) => camera.withDepth(point)));
  const size = sizeOf(inPicture.flat());

  const pens = new Map<string, LinePen>();
  const facets: Facet<Shaded>[][] = [];
  const wires: Wire<LinePen>[] = [];
  const labels: Node[] = [];
  for (const [i, part] of parts.entries()) {
    const { primitive, affine, look } = part;
    const projected = inPicture[i]!.map((point) => point.scale(1 / size));
    const addLines = (lines: readonly (readonly Vector3[])[], style: Style): void => {
      if (style.lineWidth?.parts.every((length) => length === 0)) return;
      const pen = { style, dashesHidden: look.dashesHidden ?? false, isPath: primitive.kind === "path" };
      const key = JSON.stringify(pen);
      if (!pens.has(key)) pens.set(key, pen);
      for (const points of lines) wires.push({ points, pen: pens.get(key)! });
    };
    if (primitive.kind === "label") {
      labels.push(primitive.diagram.moveTo(camera.project(affine[3])).opacity(look.lines.opacity ?? 1).node);
    } else if (primitive.kind === "path") addLines([projected], look.lines);
    else {
      const facing = placed[i]!.map((point) => camera.facing(point));
      facets.push(meshFacets(primitive.mesh, part, { facing, projected }, light, i));
      if (primitive.kind === "mesh")
        addLines(meshLines(primitive.mesh, projected), edgeStyle(primitive.mesh, look.lines));
    }
  }

  const covers = facets.flat();
  const shown = cutBehindFacets(wires, covers).filter(({ visibility, pen }) => visibility > 0 || pen.dashesHidden);
  const layers = [
    ...paintingOrder(covers).map((facet) => drawFacet(facet, size)),
    ...drawLines(crossingOrder(raisedOverGrids(shown, covers)), size),
  ];
  return new Diagram(group([...labels, styled(group(layers.reverse()), { cap: "round", join: "round" })]));
}

/** A path on a curved surface dips under the straight lines of its grid, but should be drawn over them. */
function raisedOverGrids(stretches: Stretch<LinePen>[], covers: readonly Facet<Shaded>[]): Stretch<LinePen>[] {
  const rise = 2 * covers.reduce((most, { paint }) => Math.max(most, paint.sag), 0);
  return stretches.map((stretch) =>
    stretch.pen.isPath ? { ...stretch, points: stretch.points.map((point) => point.add([0, 0, rise])) } : stretch,
  );
}

/** The longest side of the points' box in the picture. */
function sizeOf(points: readonly Vector3[]): number {
  const [left, bottom, right, top] = boxOf(points, 0);
  return Math.max(right - left, top - bottom, 0) || 1;
}

function polylines(lines: readonly (readonly Vector3[])[], size: number, ending = ""): Node {
  const verbs = lines.map((points) => `M${"L".repeat(points.length - 1)}${ending}`).join("");
  const coordinates = lines.flat().flatMap(({ x, y }) => [x * size, y * size]);
  return leaf(new DrawnOutline({ verbs, coordinates }));
}

function drawFacet({ corners, paint: { colour, opacity } }: Facet<Shaded>, size: number): Node {
  // Anti-aliasing lets the background through between two facets. A hairline of their own colour closes the seam.
  const seam = { line: colour, lineWidth: output(opacity === 1 ? 0.6 : 0), dashing: [output(0)] };
  return styled(polylines([corners], size, "Z"), { fill: colour, opacity, ...seam });
}

/** Neighbours in the order that look alike become one path. */
function drawLines(stretches: readonly Stretch<LinePen>[], size: number): Node[] {
  const batches: { pen: LinePen; byVisibility: Map<number, (readonly Vector3[])[]> }[] = [];
  for (const { points, pen, visibility } of stretches) {
    if (batches.at(-1)?.pen !== pen) batches.push({ pen, byVisibility: new Map() });
    const { byVisibility } = batches.at(-1)!;
    if (!byVisibility.has(visibility)) byVisibility.set(visibility, []);
    byVisibility.get(visibility)!.push(points);
  }
  const dashing = [0, 0.012, 0.01].map(normalized);
  return batches.flatMap(({ pen, byVisibility }) =>
    [...byVisibility].map(([visibility, lines]) => {
      const own: Style =
        visibility > 0 ? { opacity: visibility } : { dashing, lineWidth: toMeasure("lw", "thin"), opacity: 0.7 };
      return styled(styled(polylines(lines, size), own), pen.style);
    }),
  );
}
