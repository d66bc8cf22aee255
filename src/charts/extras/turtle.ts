import type { Shape } from "../../diagram/diagram.ts";
import { toPath } from "../../diagram/paths/constructors.ts";
import { fromVertices } from "../../diagram/shapes/lines.ts";
import { type Angle, deg, toAngle } from "../../geometry/angle.ts";
import { callable, finite } from "../../geometry/arguments.ts";
import {
  angleV,
  type Direction,
  origin,
  toDirection,
  toVector,
  type Vector,
  type VectorLike,
} from "../../geometry/vector.ts";

export const MOST_STEPS = 1_000_000;

/** A pen that is steered. It starts at the origin, down, and facing right. Each command changes it and returns it. */
export class Turtle {
  #position: Vector = origin;
  #heading: Angle = deg(0);
  #isDown = true;
  #steps = 0;
  readonly #saved: [position: Vector, heading: Angle, isDown: boolean][] = [];
  readonly #runs: Vector[][] = [];

  get position(): Vector {
    return this.#position;
  }

  get heading(): Angle {
    return this.#heading;
  }

  forward(distance = 1): this {
    return this.goTo(this.#position.add(angleV(this.#heading).scale(finite("forward", distance))));
  }

  backward(distance = 1): this {
    return this.forward(-finite("backward", distance));
  }

  left(angle: Angle): this {
    this.#heading = this.#heading.add(toAngle("left", angle)).normalize();
    return this;
  }

  right(angle: Angle): this {
    return this.left(toAngle("right", angle).negate());
  }

  /** Turns to a direction, whichever way it faced. */
  face(direction: Direction): this {
    this.#heading = toDirection("face", direction).angle();
    return this;
  }

  /** Goes straight to a point, without turning. */
  goTo(point: VectorLike): this {
    if (++this.#steps > MOST_STEPS) throw new RangeError("turtle: the limit is 1,000,000 steps");
    const to = toVector("goTo", point);
    if (this.#isDown && this.#runs.at(-1)?.at(-1) !== this.#position) this.#runs.push([this.#position]);
    if (this.#isDown) this.#runs.at(-1)!.push(to);
    this.#position = to;
    return this;
  }

  /** From now on, it moves without drawing. */
  penUp(): this {
    this.#isDown = false;
    return this;
  }

  penDown(): this {
    this.#isDown = true;
    return this;
  }

  /** Remembers its place, heading and pen. */
  save(): this {
    this.#saved.push([this.#position, this.#heading, this.#isDown]);
    return this;
  }

  /** Jumps back to the latest `save`, and forgets that. */
  restore(): this {
    const state = this.#saved.pop();
    if (!state) throw new RangeError("restore: the turtle has saved nothing to go back to");
    [this.#position, this.#heading, this.#isDown] = state;
    return this;
  }

  /** @internal A line that ends where it began is a loop, and can be filled. */
  drawn(): Shape {
    const shapes = this.#runs.map((run) => {
      const isLoop = run.length > 3 && run[0]!.distance(run.at(-1)!) < 1e-6 * run[0]!.distance(run[1]!);
      return fromVertices(isLoop ? run.slice(0, -1) : run, { closed: isLoop });
    });
    return toPath(shapes).stroke();
  }
}

/** What a turtle draws under the given commands. */
export function turtle(steer: (turtle: Turtle) => unknown): Shape {
  const pen = new Turtle();
  callable("turtle", steer)(pen);
  return pen.drawn();
}
