import { finite, refuse } from "./arguments.ts";

/** The radians in a whole turn: 2π. */
export const tau: number = 2 * Math.PI;

/** An angle, anticlockwise. Make one with `deg`, `rad` or `turn`. */
export class Angle {
  /** The angle in whole turns. */
  readonly turn: number;

  /** @internal */
  constructor(turns: number) {
    this.turn = turns;
  }

  /** The angle in radians. */
  get rad(): number {
    return this.turn * tau;
  }

  /** The angle in degrees. */
  get deg(): number {
    return this.turn * 360;
  }

  /** The cosine, exact at every quarter turn. */
  get cos(): number {
    return Number.isInteger(this.turn * 2 + 0.5) ? 0 : Math.cos((this.turn % 1) * tau);
  }

  /** The sine, exact at every quarter turn. */
  get sin(): number {
    return Number.isInteger(this.turn * 2) ? 0 : Math.sin((this.turn % 1) * tau);
  }

  /** The sum of two angles. */
  add(other: Angle): Angle {
    return new Angle(this.turn + toAngle("add", other).turn);
  }

  /** The difference of two angles. */
  sub(other: Angle): Angle {
    return new Angle(this.turn - toAngle("sub", other).turn);
  }

  /** A multiple of the angle. */
  scale(factor: number): Angle {
    return new Angle(this.turn * finite("scale", factor));
  }

  /** The same direction, from 0 up to one turn. */
  normalize(): Angle {
    // Rounding would make a whole turn of an angle just under 0.
    return new Angle((this.turn - Math.floor(this.turn)) % 1);
  }

  /** The same angle the other way round. */
  negate(): Angle {
    return this.scale(-1);
  }

  /** In degrees, as `90°`. */
  toString(): string {
    return `${Number(this.deg.toPrecision(12))}°`;
  }
}

/** An angle in degrees. */
export const deg = (degrees: number): Angle => new Angle(finite("deg", degrees) / 360);
/** An angle in radians. */
export const rad = (radians: number): Angle => new Angle(finite("rad", radians) / tau);
/** An angle in whole turns: `turn(1 / 4)` is a right angle. */
export const turn = (turns: number): Angle => new Angle(finite("turn", turns));

/** 360°. */
export const fullTurn: Angle = /* @__PURE__ */ new Angle(1);
/** 180°. */
export const halfTurn: Angle = /* @__PURE__ */ new Angle(0.5);
/** 90°. */
export const quarterTurn: Angle = /* @__PURE__ */ new Angle(0.25);

export function toAngle(caller: string, value: Angle): Angle {
  return value instanceof Angle ? value : refuse(caller, "an angle", value, "write deg(90), rad(1) or turn(1/4)");
}
