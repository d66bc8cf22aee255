import { Boxed } from "../../geometry/box.ts";
import { type Matrix, mapPoint, multiply } from "../../geometry/matrix.ts";
import { type Direction, origin, toDirection, type Vector } from "../../geometry/vector.ts";
import { nearestNames } from "../../scene/nearest.ts";
import { supportOf } from "../core/envelope.ts";
import { type Node, styled, transformed } from "../core/node.ts";
import { hitsOf } from "../core/trace.ts";
import type { Diagram, Shape } from "../diagram.ts";
import type { RectOptions } from "../layout/rectangle-around.ts";
import { mapStyle } from "../style/style.ts";
import { keyOf, type Name, toAtoms } from "./name.ts";
import { allEntries, type Entry, entriesNamed } from "./name-index.ts";

/** A named part as its whole sees it: its envelope and trace are in the coordinates of the whole. */
export class Subdiagram extends Boxed {
  /** Where its local origin has ended up. */
  readonly location: Vector;
  readonly #entry: Entry;
  readonly #placed: Node;
  readonly #toDiagram: (node: Node) => Diagram;

  /** @internal */
  constructor(entry: Entry, toDiagram: (node: Node) => Diagram) {
    super();
    this.location = mapPoint(entry.matrix, origin);
    this.#entry = entry;
    this.#placed = transformed(entry.node, entry.matrix);
    this.#toDiagram = toDiagram;
  }

  /** @internal */
  mapped(matrix: Matrix): this {
    const entry = this.#entry;
    const moved = { ...entry, matrix: multiply(matrix, entry.matrix), style: mapStyle(entry.style, matrix) };
    return new Subdiagram(moved, this.#toDiagram) as this;
  }

  /** @internal */
  support(x: number, y: number): number {
    return supportOf(this.#placed, x, y);
  }

  /** @internal */
  hits(from: Vector, along: Vector, limit?: number): number[] {
    return hitsOf(this.#placed, from, along, limit);
  }

  /** The part as a diagram, placed and styled as it is in the whole. */
  getSub(): Diagram {
    return this.#toDiagram(styled(this.#placed, this.#entry.style));
  }

  /** The part as it was when it was named. */
  rawSub(): Diagram {
    return this.#toDiagram(this.#entry.node);
  }

  /** The smallest upright rectangle around the part, where it lies in the whole. */
  boundingRect(options?: RectOptions): Shape {
    return this.getSub().boundingRect(options);
  }

  /** The farthest point of its boundary in a direction from its location; the location if there is none. */
  boundaryFrom(direction: Direction): Vector {
    return this.maxTraceP(this.location, toDirection("boundaryFrom", direction)) ?? this.location;
  }
}

const MOST_NAMES_LISTED = 8;

/** As `entriesNamed`, but an unknown name is an error. */
export function requireNamed(caller: string, root: Node, name: Name, most?: number): Entry[] {
  const atoms = toAtoms(caller, name);
  const found = entriesNamed(root, atoms, most);
  if (found.length > 0) return found;
  const known = new Map(allEntries(root).map((entry) => [keyOf(entry.atoms), entry.atoms]));
  const spelling = (parts: typeof atoms): string => parts.slice(-atoms.length).join(".");
  const nearest = nearestNames(spelling(atoms), new Set([...known.values()].map(spelling)));
  const near = nearest
    .slice(0, MOST_NAMES_LISTED)
    .flatMap((near) => [...known.values()].filter((parts) => spelling(parts) === near).map(keyOf));
  const listed = (keys: string[]): string =>
    keys.slice(0, MOST_NAMES_LISTED).join(", ") + (keys.length > MOST_NAMES_LISTED ? ", …" : "");
  const advice =
    near.length > 0
      ? `did you mean ${listed(near)}?`
      : known.size > 0
        ? `the names are ${listed([...known.keys()].sort())}`
        : "this diagram has no names";
  throw new RangeError(`${caller}: nothing is named ${keyOf(atoms)}; ${advice}`);
}
