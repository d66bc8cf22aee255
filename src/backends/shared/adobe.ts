import type { Colour, FillRule, Stroke } from "../../scene/scene.ts";
import { plainDashes } from "./dashes.ts";
import type { Gradient } from "./gradients.ts";
import { decimal, decimals, precise } from "./output.ts";

// What PDF and PostScript spell alike. The PostScript prolog defines PDF's short operators.

const CAPS = { butt: 0, round: 1, square: 2 };
const JOINS = { miter: 0, round: 1, bevel: 2 };

/** What follows a fill or clip operator. */
export const evenOddStar = (rule: FillRule | undefined): string => (rule === "evenodd" ? "*" : "");
export const rgb = ({ red, green, blue }: Colour): string => decimals([red, green, blue]);

export function lineSettings(stroke: Stroke): Record<string, string> {
  const { width, cap, join, miterLimit } = stroke;
  const { lengths, phase } = plainDashes(stroke);
  return {
    width: `${precise(width)} w\n`,
    cap: `${CAPS[cap]} J\n`,
    join: `${JOINS[join]} j\n`,
    miterLimit: `${decimal(Math.max(1, miterLimit))} M\n`,
    dashes: `[${lengths.map(precise).join(" ")}] ${precise(phase)} d\n`,
  };
}

/** The shading dictionary of a padded gradient, in the gradient's own coordinates. */
export function shadingDictionary({ kind, start, end, stops }: Gradient): string {
  const bands = stops
    .slice(1)
    .map((to, i) => ({ from: stops[i]!, to }))
    .filter(({ from, to }) => decimal(from.offset, 8) !== decimal(to.offset, 8));
  const blends = bands.map(
    ({ from, to }) => `<< /FunctionType 2 /Domain [0 1] /N 1 /C0 [${rgb(from.colour)}] /C1 [${rgb(to.colour)}] >>`,
  );
  const bounds = bands.slice(1).map(({ from }) => decimal(from.offset, 8));
  return [
    `<< /ShadingType ${kind === "linear" ? 2 : 3} /ColorSpace /DeviceRGB /Extend [true true]`,
    `/Coords [${[...start, ...end].map((value) => decimal(value, 8)).join(" ")}]`,
    `/Function << /FunctionType 3 /Domain [0 1] /Functions [\n${blends.join("\n")}]`,
    `/Bounds [${bounds.join("\n")}] /Encode [${bands.map(() => "0 1").join("\n")}] >> >>`,
  ].join("\n");
}

export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, "0");
}

/** UTF-16 in hexadecimal, in which any text is safe. */
export function utf16(text: string): string {
  return text
    .split("")
    .map((unit) => hex(unit.charCodeAt(0), 4))
    .join("");
}

export const textString = (text: string): string => `<FEFF${utf16(text)}>`;

/** For a URL, which is ASCII by now. */
export const asciiString = (text: string): string => `(${text.replace(/[\\()]/g, "\\$&")})`;
