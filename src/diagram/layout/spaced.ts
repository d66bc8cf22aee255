import { finite } from "../../geometry/arguments.ts";
import type { Bounded } from "../../geometry/bounded.ts";
import { type Matrix, stretch } from "../../geometry/matrix.ts";
import type { FillRule } from "../../geometry/outline.ts";
import { toVector, unit_X, unit_Y, unitX, unitY, type Vector, type VectorLike } from "../../geometry/vector.ts";
import { wrap } from "../core/node.ts";
import { roomOf, spacer } from "../core/spacer.ts";
import { clipBy, clipped, clipTo, toClip } from "../paths/clip.ts";
import type { PathLike } from "../paths/path-like.ts";
import { Styleable } from "../style/styleable.ts";

/** The room that a diagram takes up, apart from what it draws. An empty envelope stays empty when it is grown. */
export abstract class Spaced extends Styleable {
  /** Scales the envelope about the local origin. Centre the diagram first to pad all sides alike. */
  pad(factor: number): this {
    return this.padded(stretch(finite("pad", factor), factor));
  }

  /** Scales the envelope horizontally about the local origin. */
  padX(factor: number): this {
    return this.padded(stretch(finite("padX", factor), 1));
  }

  /** Scales the envelope vertically about the local origin. */
  padY(factor: number): this {
    return this.padded(stretch(1, finite("padY", factor)));
  }

  /** Grows the envelope by a distance in every direction. */
  frame(distance: number): this {
    finite("frame", distance);
    return this.derive((node) => wrap(node, "envelope", { source: node, growth: distance }));
  }

  /** Grows the envelope as if the diagram were swept along a vector. */
  extrudeEnvelope(sweep: VectorLike): this {
    return this.extruded(toVector("extrudeEnvelope", sweep), 1);
  }

  /** Pushes in the side of the envelope that a vector points to, by the vector's length. */
  intrudeEnvelope(sweep: VectorLike): this {
    return this.extruded(toVector("intrudeEnvelope", sweep), -1);
  }

  /** Moves the envelope's left side out, or in if the distance is negative. */
  extrudeLeft(distance: number): this {
    return this.extruded(unit_X, finite("extrudeLeft", distance));
  }

  /** Moves the envelope's right side out, or in if the distance is negative. */
  extrudeRight(distance: number): this {
    return this.extruded(unitX, finite("extrudeRight", distance));
  }

  /** Moves the envelope's top out, or in if the distance is negative. */
  extrudeTop(distance: number): this {
    return this.extruded(unitY, finite("extrudeTop", distance));
  }

  /** Moves the envelope's bottom out, or in if the distance is negative. */
  extrudeBottom(distance: number): this {
    return this.extruded(unit_Y, finite("extrudeBottom", distance));
  }

  /** Takes the envelope of something else. */
  withEnvelope(other: Bounded): this {
    const source = roomOf("withEnvelope", other);
    return this.derive((node) => wrap(node, "envelope", { source }));
  }

  /** Takes the trace of something else. */
  withTrace(other: Bounded): this {
    const source = roomOf("withTrace", other);
    return this.derive((node) => wrap(node, "trace", { source }));
  }

  /** Takes a rectangle as the envelope, from its lower left corner and its size. It chooses the view of a figure. */
  rectEnvelope(corner: VectorLike, size: VectorLike): this {
    const [from, span] = [toVector("rectEnvelope", corner), toVector("rectEnvelope", size)];
    const source = spacer({
      support: (x, y) => from.x * x + from.y * y + Math.max(0, span.x * x) + Math.max(0, span.y * y),
    });
    return this.derive((node) => wrap(node, "envelope", { source }));
  }

  /** The same as `rectEnvelope`. */
  crop(corner: VectorLike, size: VectorLike): this {
    return this.rectEnvelope(toVector("crop", corner), toVector("crop", size));
  }

  /** Shows only what is inside a path. The envelope and trace do not change. */
  clipBy(path: PathLike, rule?: FillRule): this {
    const clip = toClip("clipBy", path, rule);
    return this.derive((node) => clipBy(node, clip));
  }

  /** Shows only what is inside a path, and cuts the envelope and trace down to that. */
  clipTo(path: PathLike, rule?: FillRule): this {
    const clip = toClip("clipTo", path, rule);
    return this.derive((node) => clipTo(node, clip));
  }

  /** Shows only what is inside a path, and takes the path's envelope and trace. */
  clipped(path: PathLike, rule?: FillRule): this {
    const clip = toClip("clipped", path, rule);
    return this.derive((node) => clipped(node, clip));
  }

  private padded(matrix: Matrix): this {
    return this.derive((node) => wrap(node, "envelope", { source: wrap(node, "transform", matrix) }));
  }

  private extruded(sweep: Vector, factor: number): this {
    const adjust = (support: number, x: number, y: number): number =>
      support + factor * Math.max(0, sweep.x * x + sweep.y * y);
    return this.derive((node) =>
      wrap(node, "envelope", { source: node, adjust, growth: Math.max(0, factor * sweep.norm()) }),
    );
  }
}
