import { determinant, shift } from "../../geometry/matrix.ts";
import { mapOutline, outlineHits } from "../../geometry/outline.ts";
import type { Drawing } from "../../scene/drawing.ts";
import { mapItems } from "../../scene/map-items.ts";
import type { Item } from "../../scene/scene.ts";
import { group, leaf, type Node, transformed, wrap } from "../core/node.ts";
import type { Placement } from "../core/primitive.ts";
import { spacer } from "../core/spacer.ts";
import { DrawnOutline } from "../paths/drawn-outline.ts";
import { boxAround, outlinesIn, rectangle, supportOfAll, weightOf } from "./outlines.ts";

/** An SVG's page, which all that is on it fills. Of the diagram's style it takes only the opacity. */
class DrawnSvg extends DrawnOutline {
  override readonly weight: number;
  readonly #drawing: Drawing;
  readonly #name: string;

  constructor(drawing: Drawing, name: string) {
    super(rectangle({ x: 0, y: 0, width: drawing.width, height: drawing.height }));
    this.weight = weightOf(drawing.items);
    this.#drawing = drawing;
    this.#name = name;
  }

  override overhang(): number {
    return 0;
  }

  override draw({ matrix, pen: { opacity }, warn }: Placement): Item[] {
    if (opacity === 0 || determinant(matrix) === 0) return [];
    const { items, warnings, unsupported } = this.#drawing;
    for (const warning of [...unsupported, ...warnings]) warn(`in ${this.#name}, ${warning}`);
    const clip = { outline: mapOutline(this.outline, matrix), rule: "nonzero" } as const;
    return [{ kind: "group", clip, ...(opacity < 1 && { opacity }), items: mapItems(items, matrix) }];
  }
}

export interface DrawingTree {
  readonly width: number;
  readonly height: number;
  /** Centred on the origin. */
  readonly node: Node;
}

export function treeOf(drawing: Drawing, name = "the SVG"): DrawingTree {
  const { width, height, parts } = drawing;
  const source = leaf(new DrawnSvg(drawing, name));
  const withParts = group([source, ...[...parts].flatMap(([id, items]) => namedPart(id, items))]);
  const page = wrap(wrap(withParts, "envelope", { source }), "trace", { source });
  return { width, height, node: transformed(page, shift(-width / 2, -height / 2)) };
}

/**
 * It draws nothing, but has the envelope and trace of the items, and its origin in their middle. The name is qualified,
 * so that an author's own name comes before any that an editor made up.
 */
function namedPart(id: string, items: readonly Item[]): Node[] {
  const box = boxAround(outlinesIn(items));
  if (!box) return [];
  const centre = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const room = spacer({
    support: (x, y) => supportOfAll(outlinesIn(items), x, y) - x * centre.x - y * centre.y,
    hits: (from, along) => outlinesIn(items).flatMap((outline) => outlineHits(outline, from.add(centre), along)),
  });
  return [transformed(wrap(room, "name", { atoms: ["svg", id] }), shift(centre.x, centre.y))];
}
