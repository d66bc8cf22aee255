import type { Curve } from "../../geometry/curve.ts";
import { determinant, type Matrix, multiply, shift } from "../../geometry/matrix.ts";
import {
  curvesOfOutline,
  mapOutline,
  type Outline,
  outlineContains,
  outlineHits,
  outlineSupport,
} from "../../geometry/outline.ts";
import type { Vector } from "../../geometry/vector.ts";
import type { Item } from "../../scene/scene.ts";
import type { Placement, Primitive } from "../core/primitive.ts";
import type { Block } from "./block.ts";
import { PICTURE_BOX } from "./fonts/face.ts";
import { includeInk } from "./ink.ts";
import { OutlinePen } from "./outline-pen.ts";
import { missingGlyphWarning } from "./shape.ts";

/** The point of a block that is the local origin, as fractions of its width and height from the lower left. */
export type Anchor = readonly [x: number, y: number | "baseline"];

interface Layout {
  readonly block: Block;
  /** From the block's ems to local coordinates. */
  readonly matrix: Matrix;
  readonly border: Outline;
}

const segmentsPerCharacter = 10;

/** The leaf that draws text or a formula. It is set when first measured, so a chain of font settings costs nothing. */
export class Lettering implements Primitive {
  readonly weight: number;
  readonly #set: () => Block;
  readonly #anchor: Anchor;
  #known: Layout | undefined;

  constructor(characters: number, anchor: Anchor, set: () => Block) {
    this.weight = characters * segmentsPerCharacter;
    this.#anchor = anchor;
    this.#set = set;
  }

  get layout(): Layout {
    if (!this.#known) {
      const block = this.#set();
      const { left, bottom, right, top } = block.box;
      const [across, up] = this.#anchor;
      const [x, y] = [left + across * (right - left), up === "baseline" ? 0 : bottom + up * (top - bottom)];
      const matrix: Matrix = [block.size, 0, 0, block.size, -x * block.size, -y * block.size];
      const border = mapOutline(new OutlinePen().rectangle(left, bottom, right, top).finish(), matrix);
      this.#known = { block, matrix, border };
    }
    return this.#known;
  }

  support(x: number, y: number): number {
    return outlineSupport(this.layout.border, x, y);
  }

  hits(from: Vector, along: Vector): number[] {
    return outlineHits(this.layout.border, from, along);
  }

  contains(point: Vector): boolean {
    return outlineContains(this.layout.border, point);
  }

  overhang({ matrix: [a, b, c, d] }: Placement): number {
    const { runs, box, size } = this.layout.block;
    const ink = runs.reduce((extent, { glyphs, x, y }) => includeInk(glyphs, extent, x, y), box);
    const beyond = Math.max(box.left - ink.left, box.bottom - ink.bottom, ink.right - box.right, ink.top - box.top);
    return beyond * size * (Math.hypot(a, b) + Math.hypot(c, d));
  }

  draw({ matrix, pen: { textPaint }, warn }: Placement): Item[] {
    const toCanvas = multiply(matrix, this.layout.matrix);
    if (!textPaint || determinant(toCanvas) === 0) return [];
    const opacity = textPaint.kind === "colour" ? textPaint.alpha : 1;
    return this.layout.block.runs.flatMap(
      ({ text, glyphs, width, x, y, missing, typeface, isMath, colour }): Item[] => {
        for (const character of missing) warn(missingGlyphWarning(character));
        const transform = multiply(toCanvas, shift(x, y));
        const { side, depth } = PICTURE_BOX;
        const paint = colour ? { ...colour, alpha: colour.alpha * opacity } : textPaint;
        const pictures = glyphs.flatMap(({ picture: bitmap, x }): Item[] =>
          bitmap
            ? [{ kind: "image", bitmap, transform: multiply(transform, [side, 0, 0, side, x, -depth]), opacity }]
            : [],
        );
        if (glyphs.every(({ outline }) => outline.verbs === "")) return pictures;
        return [{ kind: "text", text, isMath, typeface, glyphs, width, transform, paint }, ...pictures];
      },
    );
  }

  /** The glyphs' contours, in local coordinates. */
  curves(): Curve[] {
    const { block, matrix } = this.layout;
    return block.runs.flatMap(({ glyphs, x, y }) =>
      glyphs.flatMap((glyph) =>
        curvesOfOutline(mapOutline(glyph.outline, multiply(matrix, shift(x + glyph.x, y + glyph.y)))),
      ),
    );
  }
}
