import type { Matrix } from "../../geometry/matrix.ts";
import type { Vector } from "../../geometry/vector.ts";
import type { Item } from "../../scene/scene.ts";
import type { Units } from "../style/measure.ts";
import type { Pen } from "../style/pen.ts";
import type { Style } from "../style/style.ts";

/**
 * A leaf of a diagram: a path, an arrow, a text, an image. `new Diagram(leaf(primitive))` makes a diagram of one.
 * Its geometry is in its own coordinates. Transformations, styles, clipping and steps are the tree's business.
 */
export interface Primitive {
  /** Roughly how many segments it draws, which counts towards the limit on a diagram's size. */
  readonly weight: number;
  /** The envelope: the greatest dot product of (x, y), of any length, with one of its points; else `NOWHERE`. */
  support(x: number, y: number): number;
  /** The trace: every t, in any order, for which `from + t * along` is on its boundary. */
  hits(from: Vector, along: Vector): number[];
  /** The query: whether a point is inside. */
  contains(point: Vector): boolean;
  /**
   * How far at most, in output units, its ink may lie outside its envelope. Where that could cross the canvas's
   * edge, the items that `draw` gives are measured, and the canvas grows to hold them.
   */
  overhang(placement: Placement): number;
  /** Its items, in painting order. This may be called several times while the canvas is being fitted. */
  draw(placement: Placement): readonly Item[];
}

/** Where and how one use of a primitive is drawn. */
export interface Placement {
  /** From the primitive's coordinates to the canvas. It may flatten the plane. */
  readonly matrix: Matrix;
  /** The style, with every default and unit resolved. */
  readonly pen: Pen;
  /** The style as inherited, for a primitive that adds to it. Its local measures are in output units by now. */
  readonly style: Style;
  readonly units: Units;
  /** The author hears a warning once, however often it is said. */
  warn(message: string): void;
}
