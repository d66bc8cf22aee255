import { options as knownOptions, shown } from "../../geometry/arguments.ts";
import type { SvgRenderOptions } from "../../render.ts";

/** How to write a picture. A format ignores the options that are not its own. */
export interface RenderOptions extends SvgRenderOptions {
  /** Of JPEG and WebP, from 1 to 100. The default is 90. */
  quality?: number;
  /** How many frames a second an animation is sampled at. The default is 25. */
  fps?: number;
  /** Milliseconds that each frame of a GIF shows. The default keeps an animation's own pace, and is 100 for an array. */
  delay?: number;
  /** How many times a GIF plays. The default is for ever. */
  plays?: number;
  /** The most colours in a frame of a GIF, from 2 to 256. */
  colors?: number;
}

/** A picture cannot be written as asked. The fault is in the size, format or options, not in the drawing. */
export class RenderError extends RangeError {}

const LONGEST_SIDE = 1_000_000;
const MOST_PIXELS = 250_000_000;

const RANGES = {
  width: [0.01, LONGEST_SIDE, "a number"],
  height: [0.01, LONGEST_SIDE, "a number"],
  quality: [1, 100, "a number"],
  fps: [0.01, 1000, "a number"],
  delay: [10, 655_350, "a number of milliseconds"],
  plays: [1, 65_536, "a whole number"],
  colors: [2, 256, "a whole number"],
} as const;

export const NUMERIC_OPTIONS = Object.keys(RANGES) as (keyof typeof RANGES)[];

export function checkOptions(options: RenderOptions): void {
  knownOptions("render", options, [...NUMERIC_OPTIONS, "title", "idPrefix", "pretty"]);
  for (const name of NUMERIC_OPTIONS) {
    const value = options[name];
    const [least, most, kind] = RANGES[name];
    if (value === undefined || (name === "plays" && value === Infinity)) continue;
    const isNumber = kind === "a whole number" ? Number.isInteger(value) : typeof value === "number";
    if (!(isNumber && value >= least && value <= most)) {
      throw new RenderError(`${name} must be ${kind} from ${grouped(least)} to ${grouped(most)}, not ${shown(value)}`);
    }
  }
}

/** Refuses a canvas that would take minutes and gigabytes, or that its format cannot hold. */
export function checkCanvas(width: number, height: number, mostPixelsAcross: number | undefined): void {
  const refuse = (limit: string): never => {
    const size = `${grouped(Math.round(width))} by ${grouped(Math.round(height))}`;
    throw new RenderError(`a picture of ${size} is past the limit of ${limit}; give a smaller width or height`);
  };
  if (mostPixelsAcross && Math.round(width) * Math.round(height) > MOST_PIXELS)
    refuse(`${MOST_PIXELS / 1e6} megapixels`);
  const longest = mostPixelsAcross ?? LONGEST_SIDE;
  if (!(Math.round(Math.max(width, height)) <= longest)) refuse(`${grouped(longest)} a side for this format`);
}

const grouped = (value: number): string => value.toLocaleString("en-US");
