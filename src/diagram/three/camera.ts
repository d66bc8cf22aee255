import { options, refuse } from "../../geometry/arguments.ts";
import { Vector } from "../../geometry/vector.ts";
import { toDirection3, toVector3, Vector3, type Vector3Like } from "./vector3.ts";

/** Where a camera is, and what it looks at. */
export interface CameraOptions {
  /** The eye; `[10, 6, 5]` by default, from where x points towards the viewer and y to the right. */
  from?: Vector3Like;
  /** What becomes the picture's origin; `[0, 0, 0]` by default. */
  to?: Vector3Like;
  /** What points up in the picture; z by default, or y when the camera looks along z. */
  up?: Vector3Like;
}

/** A way to flatten space. Across the line of sight, lengths at the point that it looks at keep their size. */
export class Camera {
  readonly #target: Vector3;
  readonly #right: Vector3;
  readonly #up: Vector3;
  readonly #back: Vector3;
  /** From the eye to the target, if the camera has perspective. */
  readonly #distance: number | undefined;

  /** @internal */
  constructor(caller: string, settings: CameraOptions, hasPerspective: boolean) {
    const { from = [10, 6, 5], to = [0, 0, 0], up } = options(caller, settings, ["from", "to", "up"]);
    this.#target = toVector3(caller, to);
    const sight = toVector3(caller, from).sub(this.#target);
    if (sight.norm() === 0) refuse(caller, '"from" to differ from "to"', from);
    this.#back = sight.normalize();
    const isVertical = Math.hypot(this.#back.x, this.#back.y) < 1e-9;
    const across = toDirection3(caller, up ?? (isVertical ? [0, 1, 0] : [0, 0, 1])).cross(this.#back);
    if (across.norm() < 1e-9) refuse(caller, '"up" not to lie along the line of sight', up);
    this.#right = across.normalize();
    this.#up = this.#back.cross(this.#right);
    this.#distance = hasPerspective ? sight.norm() : undefined;
  }

  /** Where a point of space is in the picture. */
  project(point: Vector3Like): Vector {
    const { x, y } = this.withDepth(toVector3("project", point));
    return new Vector(x, y);
  }

  /** @internal A vector as its parts to the right, up, and towards the viewer. */
  facing(vector: Vector3): Vector3 {
    return new Vector3(vector.dot(this.#right), vector.dot(this.#up), vector.dot(this.#back));
  }

  /** @internal The picture's x and y, and a z that grows towards the viewer in such a way that planes stay flat. */
  withDepth(point: Vector3): Vector3 {
    const seen = this.facing(point.sub(this.#target));
    if (this.#distance === undefined) return seen;
    const ahead = this.#distance - seen.z;
    if (ahead > this.#distance * 1e-6) return seen.scale(this.#distance / ahead);
    const place = [point.x, point.y, point.z].map((value) => Number(value.toPrecision(3))).join(", ");
    throw new RangeError(`project: the point [${place}] is not in front of the camera; move "from" further away`);
  }
}

/** A camera for which parallel lines stay parallel. Only the direction from `from` to `to` matters. */
export const orthographicCamera = (settings: CameraOptions = {}): Camera =>
  new Camera("orthographicCamera", settings, false);

/** A camera for which distant things are smaller. The nearer it is, the stronger the effect. */
export const perspectiveCamera = (settings: CameraOptions = {}): Camera =>
  new Camera("perspectiveCamera", settings, true);
