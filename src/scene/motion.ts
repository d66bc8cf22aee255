// What a scene can hold for formats that move. Backends ignore all of it.
import type { Matrix, Scene } from "./scene.ts";

/** One use of a name in a diagram. */
export interface NamedPart {
  readonly name: string;
  /** From the part's own coordinates to the diagram's. */
  readonly matrix: Matrix;
  readonly outer: NamedPart | undefined;
}

/** The leaf of a diagram that an item was drawn for. The items of one leaf share this object. */
export interface Provenance {
  /** From the leaf's coordinates to the diagram's, and to the canvas. */
  readonly matrix: Matrix;
  readonly toCanvas: Matrix;
  /** The innermost that holds it. */
  readonly part: NamedPart | undefined;
}

/** Evenly spaced pictures on one canvas, from the very start to the very end. */
export interface Footage {
  readonly seconds: number;
  readonly frames: readonly Scene[];
}

interface FromLeaf {
  /** Only in a figure that morphs. */
  readonly provenance?: Provenance;
}

declare module "./scene.ts" {
  interface Scene {
    /** The animation that ends in this scene. */
    readonly footage?: Footage;
  }
  interface PathItem extends FromLeaf {}
  interface TextItem extends FromLeaf {}
  interface ImageItem extends FromLeaf {}
}
