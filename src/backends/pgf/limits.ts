import { type Bounds, outlineBounds, rectangle } from "../../geometry/bounds.ts";
import { mapOutline } from "../../geometry/outline.ts";
import type { Matrix, Outline, PathItem, Scene } from "../../scene/scene.ts";
import { type Gradient, isOpaque } from "../shared/gradients.ts";
import { paintItems } from "../shared/painter.ts";
import { paintInPasses } from "../shared/passes.ts";
import { SHADING_SIZE, shadingPlacement } from "./shading.ts";
import { texPieces } from "./text.ts";

/** TeX's dimensions end at 16,383 pt, and PGF adds and subtracts them. */
export const LARGEST_DIMENSION = 8000;
/** TeX allows 255 nested groups in all, and each of ours takes several. */
const DEEPEST_NESTING = 20;

/** Work is counted in points of a path, of which pdfTeX sets some 70,000 a second. */
const WORK = { path: 4, style: 3, text: 60, group: 20, stop: 40, fading: 200 };
/** A figure among many in a document, where time matters. */
const FIGURE_BUDGET = 30_000;
/** A picture by itself, where only TeX's memory does. */
export const PAGE_BUDGET = 80_000;

/** Why the scene should not be given to TeX as PGF, or nothing if it can be. */
export function texObstacle(scene: Scene, budget: number): string | undefined {
  let obstacle: string | undefined;
  let work = 0;
  let longestPath = 0;
  let depth = 0;
  let previous: PathItem | undefined;
  const measure = (values: readonly number[]): void => {
    if (values.some((value) => !(Math.abs(value) <= LARGEST_DIMENSION))) obstacle ??= "is larger than TeX can measure";
  };
  const outline = (shape: Outline): void => {
    work += WORK.path + shape.coordinates.length / 2;
    longestPath = Math.max(longestPath, shape.coordinates.length / 2);
    measure(shape.coordinates);
  };
  const box = (placement: Matrix, width: number, height: number): void =>
    measure([...placement, ...outlineBounds(mapOutline(rectangle([0, 0, width, height]), placement))]);
  const shading = (shape: Outline, _style: unknown, gradient: Gradient, bounds: Bounds): void => {
    outline(shape);
    work += (isOpaque(gradient) ? 1 : 2) * (WORK.fading + WORK.stop * gradient.stops.length);
    const side = gradient.kind === "radial" ? 2 * SHADING_SIZE : SHADING_SIZE;
    box(shadingPlacement(gradient, bounds), side, side);
    if (isCone(gradient)) obstacle ??= "has a radial gradient whose circles are not nested";
  };
  const path = (item: PathItem): void => {
    if (work > budget) return;
    for (const use of ["fill", "stroke"] as const) if (item[use] !== previous?.[use]) work += WORK.style;
    previous = item;
    paintInPasses(item, scene, { flat: () => outline(item.outline), shadedFill: shading, shadedStroke: shading });
    if (item.stroke) measure([item.stroke.width, item.stroke.dashOffset, ...item.stroke.dashes]);
  };

  measure([scene.width, scene.height]);
  paintItems(scene.items, {
    path,
    text(item) {
      if (work > budget) return;
      for (const piece of texPieces(item)) {
        if (piece.kind === "path") path(piece);
        else {
          work += WORK.text + piece.text.length;
          box(piece.transform, piece.width, 1);
        }
      }
    },
    image() {
      obstacle = "holds a bitmap";
    },
    beginGroup({ clip }) {
      work += WORK.group;
      if (clip) outline(clip.outline);
      if (++depth > DEEPEST_NESTING) obstacle ??= "is nested too deeply for TeX";
    },
    endGroup: () => void depth--,
  });
  // PGF holds extra copies of the path that it is building.
  return obstacle ?? (work + longestPath > budget ? "has too many shapes for TeX" : undefined);
}

/** Whether a figure can stay inside the `.tex`. If not, it belongs in a PDF beside it. */
export function fitsInTex(scene: Scene): boolean {
  return texObstacle(scene, FIGURE_BUDGET) === undefined;
}

function isCone({ kind, start, end }: Gradient): boolean {
  return kind === "radial" && Math.hypot(end[0] - start[0], end[1] - start[1]) > end[2]! - start[2]!;
}
