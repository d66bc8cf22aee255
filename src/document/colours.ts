import { toColour } from "../scene/colour.ts";

/** Six hexadecimal digits, which every format can spell. */
export interface Colour {
  hex: string;
  /** Whether white text reads better on it than black does. */
  isDark: boolean;
}

/** A colour in any of CSS's notations. */
export function readColour(css: string): Colour | undefined {
  try {
    const { red, green, blue } = toColour("colour", css);
    const digits = [red, green, blue].map((channel) => Math.round(channel * 255).toString(16));
    const luminance = 0.2126 * red ** 2.2 + 0.7152 * green ** 2.2 + 0.0722 * blue ** 2.2;
    return { hex: digits.map((pair) => pair.padStart(2, "0").toUpperCase()).join(""), isDark: luminance < 0.25 };
  } catch {
    return undefined;
  }
}
