import {
  convertHslToRgb,
  convertHwbToRgb,
  convertLabToRgb,
  convertLchToLab,
  convertOklabToRgb,
  useMode as learnMode,
  useParser as learnParser,
  modeRgb,
  parse,
  parseHex,
  parseHsl,
  parseHslLegacy,
  parseHwb,
  parseLab,
  parseLch,
  parseOklab,
  parseOklch,
  type Rgb,
} from "culori/fn";
import { refuse } from "../geometry/arguments.ts";
import { memo } from "./memo.ts";
import type { Colour } from "./scene.ts";

export const BLACK: Colour = { kind: "colour", red: 0, green: 0, blue: 0, alpha: 1 };

let knowsNotations = false;

/** Only the parsers and one-way converters are taken: culori's whole colour spaces would add 2 KB to a bundle. */
function toRgb(text: string): Omit<Rgb, "mode"> | undefined {
  if (!knowsNotations) {
    learnMode(modeRgb);
    for (const parser of [parseHsl, parseHslLegacy, parseHwb, parseLab, parseLch, parseOklab, parseOklch]) {
      learnParser(parser as Parameters<typeof learnParser>[0]);
    }
    knowsNotations = true;
  }
  const colour = parseHex(text) ?? parse(text);
  switch (colour?.mode) {
    case "hsl":
      return convertHslToRgb(colour);
    case "hwb":
      return convertHwbToRgb(colour);
    case "lab":
      return convertLabToRgb(colour);
    case "lch":
      return convertLabToRgb(convertLchToLab(colour));
    case "oklab":
      return convertOklabToRgb(colour);
    case "oklch":
      return convertOklabToRgb(convertLchToLab(colour));
    default:
      return colour as Rgb | undefined;
  }
}

const readColour = /* @__PURE__ */ memo(4096, (css: string, caller: string): Colour => {
  const text = typeof css === "string" ? css.trim().toLowerCase() : "";
  const rgb = toRgb(text === "none" ? "transparent" : text);
  if (!rgb) refuse(caller, "a CSS colour", css, 'write one as "teal", "#08f" or "hsl(200 80% 40%)"');
  const clamp = (channel = 0): number => Math.min(1, Math.max(0, channel));
  return { kind: "colour", red: clamp(rgb.r), green: clamp(rgb.g), blue: clamp(rgb.b), alpha: clamp(rgb.alpha ?? 1) };
});

/** Reads a CSS colour, or `none`. */
export const toColour = (caller: string, css: string): Colour => readColour(css, caller);
