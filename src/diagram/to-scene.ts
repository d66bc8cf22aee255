import { listOf, positive } from "../geometry/arguments.ts";
import type { Item, LazyScene, Scene } from "../scene/scene.ts";
import { type Canvas, fitCanvas, type Size } from "./compile/canvas.ts";
import { lastStepIn, paint, paintInto } from "./compile/paint.ts";
import { refuseIfTooLarge } from "./core/limits.ts";
import { group, type Node, nodeOf } from "./core/node.ts";
import type { Diagram } from "./diagram.ts";

export type { Size };

/** Compiles a diagram. The canvas is its envelope, plus as much as keeps ink at the edge from being cut. */
export function toScene(diagram: Diagram, size: Size = {}): Scene {
  return toScenes([diagram], size)[0]!;
}

/** Compiles diagrams to one scale, origin and canvas, so that nothing jumps from one to the next. */
export function toScenes(diagrams: readonly Diagram[], size: Size = {}): Scene[] {
  const [nodes, { width, height, matrix, units }] = onOneCanvas(diagrams, size);
  return nodes.map((node) => {
    const warnings = new Set<string>();
    const items = paint(node, { matrix, units, canvas: { width, height }, warn: (message) => warnings.add(message) });
    return { width, height, items, warnings: [...warnings] };
  });
}

/** As `toScenes`, each at its last step. Warnings go to `warn` as the items are made, and may repeat. */
export function toLazyScenes(diagrams: readonly Diagram[], size: Size, warn: (message: string) => void): LazyScene[] {
  const [nodes, { width, height, matrix, units }] = onOneCanvas(diagrams, size);
  return nodes.map((node) => {
    const view = { matrix, units, canvas: { width, height }, warn, step: lastStepIn(node) };
    let items: Item[] | undefined;
    return {
      width,
      height,
      warnings: [],
      get items() {
        items ??= paint(node, view);
        return items;
      },
      stream: (sink) => paintInto(sink, node, view),
    };
  });
}

function onOneCanvas(diagrams: readonly Diagram[], size: Size): [Node[], Canvas] {
  for (const side of ["width", "height"] as const) if (size[side] !== undefined) positive(side, size[side]);
  const nodes = listOf("figure", diagrams, nodeOf);
  const all = group(nodes);
  refuseIfTooLarge(all);
  return [nodes, fitCanvas(all, size)];
}
