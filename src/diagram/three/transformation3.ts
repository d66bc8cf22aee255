import { type Angle, toAngle } from "../../geometry/angle.ts";
import { finite, refuse } from "../../geometry/arguments.ts";
import { type Affine3, invert3, mapPoint3, mapVector3, multiply3, shift3, stretch3, turn3 } from "./affine3.ts";
import { r3, toDirection3, toVector3, type Vector3, type Vector3Like } from "./vector3.ts";

/** What affine transformations of space act on. Turns are anticlockwise, seen from where the axis points. */
export abstract class Transformable3 {
  /** @internal */
  abstract mapped(affine: Affine3): this;

  /** Applies a transformation. */
  transform(transformation: Transformation3): this {
    if (!(transformation instanceof Transformation3)) refuse("transform", "a Transformation3", transformation);
    return this.mapped(transformation.affine);
  }

  /** Moves by a vector. */
  translate(offset: Vector3Like): this {
    return this.mapped(shift3(toVector3("translate", offset)));
  }

  /** Moves along the x axis. */
  translateX(distance: number): this {
    return this.translate([finite("translateX", distance), 0, 0]);
  }

  /** Moves along the y axis. */
  translateY(distance: number): this {
    return this.translate([0, finite("translateY", distance), 0]);
  }

  /** Moves up. */
  translateZ(distance: number): this {
    return this.translate([0, 0, finite("translateZ", distance)]);
  }

  /** Scales about the origin: evenly, or by a factor for each axis. */
  scale(...factors: [factor: number] | [x: number, y: number, z: number]): this {
    const [x, y, z] = factors.length === 1 ? [factors[0], factors[0], factors[0]] : factors;
    return this.mapped(stretch3(finite("scale", x), finite("scale", y), finite("scale", z)));
  }

  /** Scales along the x axis. */
  scaleX(factor: number): this {
    return this.mapped(stretch3(finite("scaleX", factor), 1, 1));
  }

  /** Scales along the y axis. */
  scaleY(factor: number): this {
    return this.mapped(stretch3(1, finite("scaleY", factor), 1));
  }

  /** Scales along the z axis. */
  scaleZ(factor: number): this {
    return this.mapped(stretch3(1, 1, finite("scaleZ", factor)));
  }

  /** Negates x. */
  reflectX(): this {
    return this.scaleX(-1);
  }

  /** Negates y. */
  reflectY(): this {
    return this.scaleY(-1);
  }

  /** Negates z. */
  reflectZ(): this {
    return this.scaleZ(-1);
  }

  /** Turns about the x axis, from y towards z. */
  rotateX(angle: Angle): this {
    return this.rotateAbout([0, 0, 0], [1, 0, 0], toAngle("rotateX", angle));
  }

  /** Turns about the y axis, from z towards x. */
  rotateY(angle: Angle): this {
    return this.rotateAbout([0, 0, 0], [0, 1, 0], toAngle("rotateY", angle));
  }

  /** Turns about the z axis, from x towards y. */
  rotateZ(angle: Angle): this {
    return this.rotateAbout([0, 0, 0], [0, 0, 1], toAngle("rotateZ", angle));
  }

  /** Turns about the line through `point` along `axis`. */
  rotateAbout(point: Vector3Like, axis: Vector3Like, angle: Angle): this {
    const caller = "rotateAbout";
    return this.mapped(turn3(toVector3(caller, point), toDirection3(caller, axis), toAngle(caller, angle)));
  }

  /** Turns by the shortest way so that the z axis, along which cylinders and cones stand, points in `direction`. */
  rotateTo(direction: Vector3Like): this {
    const target = toDirection3("rotateTo", direction);
    const axis = r3(0, 0, 1).cross(target);
    const sin = axis.norm();
    return this.mapped(turn3(r3(0, 0, 0), sin > 0 ? axis.normalize() : r3(1, 0, 0), { cos: target.z, sin }));
  }
}

/** An affine map of space as a value. Its methods add a later step: `scaling3(2).translateZ(1)` scales, then moves. */
export class Transformation3 extends Transformable3 {
  /** @internal */
  readonly affine: Affine3;

  /** @internal */
  constructor(affine: Affine3 = stretch3(1, 1, 1)) {
    super();
    this.affine = affine;
  }

  /** @internal */
  mapped(affine: Affine3): this {
    return new Transformation3(multiply3(affine, this.affine)) as this;
  }

  /** The transformation that undoes this one. */
  inv(): Transformation3 {
    const inverse = invert3(this.affine);
    if (!inverse) throw new RangeError("inv: this transformation flattens space, so nothing can undo it");
    return new Transformation3(inverse);
  }

  /** Where a vector goes. Translation does not move it. */
  apply(vector: Vector3Like): Vector3 {
    return mapVector3(this.affine, toVector3("apply", vector));
  }

  /** Where a point goes. */
  papply(point: Vector3Like): Vector3 {
    return mapPoint3(this.affine, toVector3("papply", point));
  }
}

/** A move in space. */
export const translation3 = (offset: Vector3Like): Transformation3 => new Transformation3().translate(offset);
/** An even scaling of space about the origin. */
export const scaling3 = (factor: number): Transformation3 => new Transformation3().scale(factor);
/** A turn about the x axis. */
export const aboutX = (angle: Angle): Transformation3 => new Transformation3().rotateX(angle);
/** A turn about the y axis. */
export const aboutY = (angle: Angle): Transformation3 => new Transformation3().rotateY(angle);
/** A turn about the z axis. */
export const aboutZ = (angle: Angle): Transformation3 => new Transformation3().rotateZ(angle);
/** A turn about the line through `point` along `axis`. */
export const rotationAbout = (point: Vector3Like, axis: Vector3Like, angle: Angle): Transformation3 =>
  new Transformation3().rotateAbout(point, axis, angle);
