import { listOf, positive } from "../geometry/arguments.ts";
import type { Scene } from "../scene/scene.ts";
import { fitCanvas, type Size } from "./compile/canvas.ts";
import { paint } from "./compile/paint.ts";
import { refuseIfTooLarge } from "./core/limits.ts";
import { group, nodeOf } from "./core/node.ts";
import type { Diagram } from "./diagram.ts";

export type { Size };

/** Compiles a diagram. The canvas is its envelope, plus as much as keeps ink at the edge from being cut. */
export function toScene(diagram: Diagram, size: Size = {}): Scene {
  return toScenes([diagram], size)[0]!;
}

/** Compiles diagrams to one scale, origin and canvas, so that nothing jumps from one to the next. */
export function toScenes(diagrams: readonly Diagram[], size: Size = {}): Scene[] {
  for (const side of ["width", "height"] as const) if (size[side] !== undefined) positive(side, size[side]);
  const nodes = listOf("figure", diagrams, nodeOf);
  const all = group(nodes);
  refuseIfTooLarge(all);
  const { width, height, matrix, units } = fitCanvas(all, size);
  return nodes.map((node) => ({ width, height, ...paint(node, matrix, units) }));
}
