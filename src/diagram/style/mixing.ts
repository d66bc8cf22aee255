import { convertLrgbToRgb, convertRgbToLrgb, type Lrgb, serializeHex, serializeHex8 } from "culori/fn";
import { fraction } from "../../geometry/arguments.ts";
import { toColour } from "../../scene/colour.ts";
import type { Colour } from "../../scene/scene.ts";

/** `weight` of the first colour and the rest of the second, mixed as light is. */
export function blend(weight: number, first: string, second: string): string {
  return mix(fraction("blend", weight), toColour("blend", first), toColour("blend", second));
}

/** Keeps `weight` of the colour and makes up the rest with black, as in Haskell: 0 is black, 1 no change. */
export function darken(weight: number, colour: string): string {
  const from = toColour("darken", colour);
  return mix(fraction("darken", weight), from, { ...from, red: 0, green: 0, blue: 0 });
}

/** Keeps `weight` of the colour and makes up the rest with white: 0 is white, 1 no change. */
export function lighten(weight: number, colour: string): string {
  const from = toColour("lighten", colour);
  return mix(fraction("lighten", weight), from, { ...from, red: 1, green: 1, blue: 1 });
}

/** The colour with its opacity multiplied by `opacity`. */
export function withOpacity(colour: string, opacity: number): string {
  const from = toColour("withOpacity", colour);
  return css(linear(from), from.alpha * fraction("withOpacity", opacity));
}

/** The colour with this much red, green and blue, each from 0 to 1. */
export function sRGB(red: number, green: number, blue: number): string {
  const [r, g, b] = [fraction("sRGB", red), fraction("sRGB", green), fraction("sRGB", blue)];
  return serializeHex({ mode: "rgb", r, g, b });
}

function mix(weight: number, first: Colour, second: Colour): string {
  const alpha = weight * first.alpha + (1 - weight) * second.alpha;
  // A colour counts for as much as it is opaque, so mixing with "transparent" does not darken.
  const share = alpha > 0 ? (weight * first.alpha) / alpha : weight;
  const [a, b] = [linear(first), linear(second)];
  const channel = (name: "r" | "g" | "b"): number => share * a[name] + (1 - share) * b[name];
  return css({ mode: "lrgb", r: channel("r"), g: channel("g"), b: channel("b") }, alpha);
}

const linear = ({ red, green, blue }: Colour): Lrgb => convertRgbToLrgb({ r: red, g: green, b: blue });

function css(colour: Lrgb, alpha: number): string {
  const rgb = { ...convertLrgbToRgb(colour), alpha };
  return alpha < 1 - 1e-9 ? serializeHex8(rgb) : serializeHex(rgb);
}
