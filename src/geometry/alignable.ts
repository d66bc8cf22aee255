import { finite, nonNegative, options } from "./arguments.ts";
import { type Bounded, envelopePoint, toBounded, tracePoint } from "./bounded.ts";
import { type BoundingBox, Boxed, boxAround, boxToBox, toBox } from "./box.ts";
import { breadth, type Extent, NOWHERE } from "./extent.ts";
import { IDENTITY, type Matrix, shift, stretch } from "./matrix.ts";
import { type Direction, toDirection, unitX, unitY, type Vector } from "./vector.ts";

/** What can be aligned and sized. `align…` moves the local origin to the envelope, and `snug…` to the trace. */
export abstract class Alignable extends Boxed {
  /** @internal Applies a transformation that depends on where the thing is. */
  protected fitted(choose: (extent: Extent) => Matrix): this {
    return this.mapped(choose(this));
  }

  /** Moves the origin along `direction`: to the far edge at 1, the middle at 0 and the near edge at -1. */
  alignBy(direction: Direction, position: number): this {
    return this.aligned(envelopePoint, toDirection("alignBy", direction), finite("alignBy", position));
  }

  /** Moves the origin along `direction` to the envelope. */
  align(direction: Direction): this {
    return this.alignBy(toDirection("align", direction), 1);
  }

  /** Moves the origin between the left edge (-1) and the right (1). */
  alignX(position: number): this {
    return this.aligned(envelopePoint, unitX, finite("alignX", position));
  }

  /** Moves the origin between the bottom edge (-1) and the top (1). */
  alignY(position: number): this {
    return this.aligned(envelopePoint, unitY, finite("alignY", position));
  }

  /** Moves the origin to the left edge. */
  alignL(): this {
    return this.alignX(-1);
  }

  /** Moves the origin to the right edge. */
  alignR(): this {
    return this.alignX(1);
  }

  /** Moves the origin to the top edge. */
  alignT(): this {
    return this.alignY(1);
  }

  /** Moves the origin to the bottom edge. */
  alignB(): this {
    return this.alignY(-1);
  }

  /** Moves the origin to the top left corner. */
  alignTL(): this {
    return this.alignL().alignT();
  }

  /** Moves the origin to the top right corner. */
  alignTR(): this {
    return this.alignR().alignT();
  }

  /** Moves the origin to the bottom left corner. */
  alignBL(): this {
    return this.alignL().alignB();
  }

  /** Moves the origin to the bottom right corner. */
  alignBR(): this {
    return this.alignR().alignB();
  }

  /** Centres the origin along a direction. */
  centerV(direction: Direction): this {
    return this.alignBy(toDirection("centerV", direction), 0);
  }

  /** Centres the origin horizontally. */
  centerX(): this {
    return this.alignX(0);
  }

  /** Centres the origin vertically. */
  centerY(): this {
    return this.alignY(0);
  }

  /** Centres the origin both ways. */
  centerXY(): this {
    return this.centerY().centerX();
  }

  /** The same as `centerXY`. */
  center(): this {
    return this.centerXY();
  }

  /** As `alignBy`, by the trace. */
  snugBy(direction: Direction, position: number): this {
    return this.aligned(tracePoint, toDirection("snugBy", direction), finite("snugBy", position));
  }

  /** Moves the origin along `direction` to the boundary. */
  snug(direction: Direction): this {
    return this.snugBy(toDirection("snug", direction), 1);
  }

  /** As `alignX`, by the trace. */
  snugX(position: number): this {
    return this.snugBy(unitX, finite("snugX", position));
  }

  /** As `alignY`, by the trace. */
  snugY(position: number): this {
    return this.snugBy(unitY, finite("snugY", position));
  }

  /** Moves the origin left to the boundary. */
  snugL(): this {
    return this.snugX(-1);
  }

  /** Moves the origin right to the boundary. */
  snugR(): this {
    return this.snugX(1);
  }

  /** Moves the origin up to the boundary. */
  snugT(): this {
    return this.snugY(1);
  }

  /** Moves the origin down to the boundary. */
  snugB(): this {
    return this.snugY(-1);
  }

  /** As `centerX`, by the trace. */
  snugCenterX(): this {
    return this.snugX(0);
  }

  /** As `centerY`, by the trace. */
  snugCenterY(): this {
    return this.snugY(0);
  }

  /** As `centerXY`, by the trace. */
  snugCenterXY(): this {
    return this.snugCenterY().snugCenterX();
  }

  /** Scales horizontally to a width. */
  scaleToX(width: number): this {
    return this.fitted((extent) => stretch(factorTo("scaleToX", extent, unitX, width), 1));
  }

  /** Scales evenly to a width. */
  scaleUToX(width: number): this {
    return this.fitted((extent) => evenly(factorTo("scaleUToX", extent, unitX, width)));
  }

  /** Scales vertically to a height. */
  scaleToY(height: number): this {
    return this.fitted((extent) => stretch(1, factorTo("scaleToY", extent, unitY, height)));
  }

  /** Scales evenly to a height. */
  scaleUToY(height: number): this {
    return this.fitted((extent) => evenly(factorTo("scaleUToY", extent, unitY, height)));
  }

  /** Scales evenly to be as large as fits the given width, height or both. */
  sized(size: { readonly width?: number; readonly height?: number }): this {
    const { width, height } = options("sized", size, ["width", "height"]);
    const limit = (room: number | undefined, taken: number): number[] =>
      room !== undefined && nonNegative("sized", room) >= 0 && taken > 0 ? [room / taken] : [];
    return this.fitted((extent) => {
      const factors = [...limit(width, breadth(extent, unitX)), ...limit(height, breadth(extent, unitY))];
      return factors.length > 0 ? evenly(Math.min(...factors)) : IDENTITY;
    });
  }

  /** Scales evenly to be as large as fits the width and height of `other`. */
  sizedAs(other: Bounded): this {
    const { width, height } = toBounded("sizedAs", other);
    return this.sized({ width: width || undefined, height: height || undefined });
  }

  /** Moves and scales, unevenly if need be, so that the bounding box becomes `box`. What is flat is centred in it. */
  boxFit(box: BoundingBox): this {
    if (toBox("boxFit", box).isEmpty) throw new RangeError("boxFit: nothing fits in the empty box");
    return this.fitted((extent) => boxToBox(boxAround(extent), box));
  }

  /** Moves `other` along `direction` until its envelope just touches this one's, and returns it alone. */
  juxtapose<T extends Bounded>(direction: Direction, other: T): T {
    const { x, y } = abutting(this, toDirection("juxtapose", direction), toBounded("juxtapose", other));
    return other.mapped(shift(x, y));
  }

  private aligned(boundary: typeof envelopePoint, direction: Vector, position: number): this {
    return this.fitted((extent) => {
      const near = boundary(extent, position === 1 ? direction : direction.negate());
      const { x, y } = Math.abs(position) === 1 ? near : near.lerp(boundary(extent, direction), (position + 1) / 2);
      return shift(-x, -y);
    });
  }
}

/** The move along a unit vector that makes `second` touch `first`. Nothing moves if either is empty. */
export function abutting(first: Extent, direction: Vector, second: Extent): Vector {
  const distance = first.support(direction.x, direction.y) + second.support(-direction.x, -direction.y);
  return direction.scale(distance === NOWHERE ? 0 : distance);
}

const evenly = (factor: number): Matrix => stretch(factor, factor);

function factorTo(caller: string, extent: Extent, axis: Vector, length: number): number {
  const factor = finite(caller, length) / breadth(extent, axis);
  if (Number.isFinite(factor)) return factor;
  throw new RangeError(`${caller}: the ${axis === unitX ? "width" : "height"} is 0, so no scaling makes it ${length}`);
}
