import { nonNegative, oneOf, refuse } from "../../geometry/arguments.ts";
import { memo } from "../../scene/memo.ts";

/** A length whose size depends on where it is drawn. It is the greatest of its four parts. */
export class Measure {
  /** @internal */
  readonly parts: readonly [local: number, global: number, normalized: number, output: number];

  /** @internal */
  constructor(local: number, global: number, normalized: number, output: number) {
    this.parts = [local, global, normalized, output];
  }

  /** The greater of two measures, wherever they are drawn. */
  atLeast(other: MeasureLike): Measure {
    const [a, b] = [this.parts, toMeasure("atLeast", other).parts];
    return new Measure(Math.max(a[0], b[0]), Math.max(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3]));
  }
}

/** In the units of the diagram that it is applied to, so it scales with that diagram. */
export const local = (length: number): Measure => new Measure(nonNegative("local", length), 0, 0, 0);
/** In the units of the finished diagram. In a document this hides Node's old name for `globalThis`. */
export const global = (length: number): Measure => new Measure(0, nonNegative("global", length), 0, 0);
/** As a fraction of the geometric mean of the output's width and height. */
export const normalized = (length: number): Measure => new Measure(0, 0, nonNegative("normalized", length), 0);
/** In pixels, or PostScript points. */
export const output = (length: number): Measure => new Measure(0, 0, 0, nonNegative("output", length));

/** Each name's normalized length, and its least length in output units. */
const NAMED = {
  none: [0, 0],
  ultraThin: [0.0005, 0.5],
  veryThin: [0.001, 0.5],
  thin: [0.002, 0.5],
  medium: [0.004, 0.5],
  thick: [0.0075, 0.5],
  veryThick: [0.01, 0.5],
  ultraThick: [0.02, 0.5],
  tiny: [0.01, 0],
  verySmall: [0.015, 0],
  small: [0.023, 0],
  normal: [0.035, 0],
  large: [0.05, 0],
  veryLarge: [0.07, 0],
  huge: [0.1, 0],
} as const;

/** A measure, the name of one, or a number of output units. */
export type MeasureLike = Measure | keyof typeof NAMED | number;

const named = /* @__PURE__ */ memo(32, (name: keyof typeof NAMED, caller: string) => {
  const [share, least] = NAMED[oneOf(caller, name, Object.keys(NAMED) as (keyof typeof NAMED)[])];
  return new Measure(0, 0, share, least);
});

export function toMeasure(caller: string, value: MeasureLike): Measure {
  if (value instanceof Measure) return value;
  if (typeof value === "number") return output(nonNegative(caller, value));
  if (typeof value !== "string") refuse(caller, "a measure", value, 'write "thick", local(0.1) or output(2)');
  return named(value, caller);
}

/** The length on the canvas of one unit of each kind. */
export interface Units {
  readonly global: number;
  readonly normalized: number;
  readonly output: number;
}

export function scaleMeasure(measure: Measure, factor: number): Measure {
  const [local, global, normalized, output] = measure.parts;
  return local === 0 ? measure : new Measure(local * factor, global, normalized, output);
}

/** In output units, given how many of them make one local unit. */
export function lengthOf(measure: Measure, units: Units, localUnit = 1): number {
  const { parts } = measure;
  return Math.max(parts[0] * localUnit, parts[1] * units.global, parts[2] * units.normalized, parts[3] * units.output);
}
