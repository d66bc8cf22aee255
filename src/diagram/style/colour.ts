import { modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch, modeRgb, useMode } from "culori/fn";
import { refuse } from "../../geometry/arguments.ts";
import type { Colour } from "../../scene/scene.ts";

export const BLACK: Colour = { kind: "colour", red: 0, green: 0, blue: 0, alpha: 1 };

const MOST_COLOURS_REMEMBERED = 4096;
const remembered = /* @__PURE__ */ new Map<string, Colour>();
let toRgb: ReturnType<typeof learnNotations> | undefined;

function learnNotations(): ReturnType<typeof useMode<typeof modeRgb>> {
  const converter = useMode(modeRgb);
  for (const mode of [modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch]) useMode(mode);
  return converter;
}

/** Reads a CSS colour, or `none`. */
export function toColour(caller: string, css: string): Colour {
  let colour = remembered.get(css);
  if (colour) return colour;
  toRgb ??= learnNotations();
  const text = typeof css === "string" ? css.trim().toLowerCase() : "";
  const rgb = toRgb(text === "none" ? "transparent" : text);
  if (!rgb) refuse(caller, "a CSS colour", css, 'write one as "teal", "#08f" or "hsl(200 80% 40%)"');
  const clamp = (channel = 0): number => Math.min(1, Math.max(0, channel));
  colour = { kind: "colour", red: clamp(rgb.r), green: clamp(rgb.g), blue: clamp(rgb.b), alpha: clamp(rgb.alpha ?? 1) };
  if (remembered.size >= MOST_COLOURS_REMEMBERED) remembered.clear();
  remembered.set(css, colour);
  return colour;
}
