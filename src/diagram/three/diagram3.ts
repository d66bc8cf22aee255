import { fraction, listOf, options, refuse } from "../../geometry/arguments.ts";
import { toColour } from "../../scene/colour.ts";
import type { Diagram } from "../diagram.ts";
import { type MeasureLike, toMeasure } from "../style/measure.ts";
import type { Style } from "../style/style.ts";
import type { Affine3 } from "./affine3.ts";
import { Camera, orthographicCamera } from "./camera.ts";
import { flatten } from "./flatten.ts";
import { type Look, type Node3, partsOf } from "./parts.ts";
import { Transformable3 } from "./transformation3.ts";
import { toDirection3, type Vector3, type Vector3Like } from "./vector3.ts";

/** How a diagram in space is lit. */
export interface ProjectOptions {
  /** The direction that light comes from. By default it is over the viewer's left shoulder. */
  light?: Vector3Like;
}

/** Solids, paths and labels in space. It is immutable, the innermost style wins, and opacity multiplies. */
export class Diagram3 extends Transformable3 {
  /** @internal */
  readonly root: Node3;

  /** @internal */
  constructor(root: Node3) {
    super();
    this.root = root;
  }

  /** @internal */
  mapped(affine: Affine3): this {
    return new Diagram3({ kind: "group", members: [this.root], affine }) as this;
  }

  /** This diagram and others in one space. Only where their faces coincide is this one on top. */
  atop(...others: [Diagram3, ...Diagram3[]]): Diagram3 {
    return new Diagram3({ kind: "group", members: listOf("atop", [this, ...others], rootOf) });
  }

  /**
   * The colour of faces before shading; `"none"` leaves only edges. A function gives each face a colour from its
   * centre, in the coordinates that the solid was made in.
   */
  fc(colour: string | ((centre: Vector3) => string)): Diagram3 {
    if (typeof colour === "function")
      return this.#with({ lines: {}, fill: (centre) => toColour("fc", colour(centre)) });
    const plain = toColour("fc", colour);
    return this.#with({ lines: {}, fill: () => plain });
  }

  /** The colour of paths, arrows and edges. */
  lc(colour: string): Diagram3 {
    return this.#lines({ line: toColour("lc", colour) });
  }

  /** The width of paths, arrows and edges. It does not change with distance. */
  lw(width: MeasureLike): Diagram3 {
    return this.#lines({ lineWidth: toMeasure("lw", width) });
  }

  /** Dashes paths, arrows and edges, with the lengths of dashes and gaps in turn. */
  dashing(lengths: readonly MeasureLike[], offset: MeasureLike = 0): Diagram3 {
    return this.#lines({ dashing: listOf("dashing", [offset].concat(lengths), toMeasure) });
  }

  /** Lets what is behind show through. */
  opacity(opacity: number): Diagram3 {
    return this.#lines({ opacity: fraction("opacity", opacity) });
  }

  /** Shows the hidden parts of its paths and edges as thin dashes, as a textbook does. */
  dashHidden(): Diagram3 {
    return this.#with({ lines: {}, dashesHidden: true });
  }

  /** What a camera sees, as an ordinary diagram: depth-sorted, flat-shaded, and with hidden lines removed. */
  project(camera: Camera = orthographicCamera(), settings: ProjectOptions = {}): Diagram {
    if (!(camera instanceof Camera)) {
      refuse("project", "a camera", camera, "write orthographicCamera({ from }) or perspectiveCamera({ from })");
    }
    const { light } = options("project", settings, ["light"]);
    return flatten(partsOf(this.root), camera, light && camera.facing(toDirection3("project", light)));
  }

  #with(look: Look): Diagram3 {
    return new Diagram3({ kind: "group", members: [this.root], look });
  }

  #lines(lines: Style): Diagram3 {
    return this.#with({ lines });
  }
}

function rootOf(caller: string, value: Diagram3): Node3 {
  if (value instanceof Diagram3) return value.root;
  return refuse(caller, "a diagram in space", value, "pin a flat one to a point with label3");
}

/** Several diagrams in one space. */
export function mconcat3(diagrams: readonly Diagram3[]): Diagram3 {
  return new Diagram3({ kind: "group", members: listOf("mconcat3", diagrams, rootOf) });
}
