import { toColour } from "./colour.ts";

type Rgb = readonly number[];

/** Colours that a document defines, by name. */
export type Palette = ReadonlyMap<string, Rgb>;

const WHITE = [1, 1, 1];
/** Where xcolor's basic colours differ from CSS's of the same name. */
const XCOLOR: [string, Rgb][] = [
  ["green", [0, 1, 0]],
  ["darkgray", [0.25, 0.25, 0.25]],
  ["lightgray", [0.75, 0.75, 0.75]],
  ["brown", [0.75, 0.5, 0.25]],
  ["lime", [0.75, 1, 0]],
  ["orange", [1, 0.5, 0]],
  ["pink", [1, 0.75, 0.75]],
  ["purple", [0.75, 0, 0.25]],
  ["violet", [0.5, 0, 0.5]],
];
const DEFINITION = /\\definecolor\s*\{([\w -]+)\}\s*\{(HTML|RGB|rgb|gray|cmyk)\}\s*\{([\w.,\s]+)\}/g;

/** The colours that `\definecolor` names in some TeX. */
export function paletteOf(tex: string): Palette {
  const palette = new Map(XCOLOR);
  for (const [, name = "", model = "", value = ""] of tex.matchAll(DEFINITION)) {
    const rgb = rgbOf(model, value);
    if (rgb.length === 3 && rgb.every((channel) => channel <= 1)) palette.set(name, rgb);
  }
  return palette;
}

export function rgbOf(model: string, value: string): Rgb {
  if (model === "HTML") return (value.match(/\w\w/g) ?? []).map((hex) => Number(`0x${hex}`) / 255);
  const parts = value.split(",").map(Number);
  const [grey = 0, , , black = 0] = parts;
  if (model === "gray") return [grey, grey, grey];
  if (model === "cmyk") return parts.slice(0, 3).map((ink) => Math.max(0, 1 - ink - black));
  return parts.map((part) => (model === "RGB" ? part / 255 : part));
}

/** One of xcolor's expressions, such as `red`, `blue!20` or `red!50!black`, in CSS's notation. */
export function cssColour(expression: string, palette: Palette): string | undefined {
  const [first = "", ...rest] = expression.split("!").map((part) => part.trim());
  let mixed = named(first, palette);
  for (let index = 0; mixed && index < rest.length; index += 2) {
    const share = Number(rest[index]) / 100;
    const name = rest[index + 1];
    const other = name === undefined ? WHITE : named(name, palette);
    if (!other || !(share >= 0 && share <= 1)) return undefined;
    mixed = mixed.map((channel, at) => channel * share + (other[at] ?? 0) * (1 - share));
  }
  return mixed && `rgb(${mixed.map((channel) => Math.round(channel * 255)).join(" ")})`;
}

function named(name: string, palette: Palette): Rgb | undefined {
  // CSS's reader would take "add" or "fade" for hexadecimal digits.
  if (palette.has(name) || !/^(?![a-f]+$|none|transparent)[a-z]+$/i.test(name)) return palette.get(name);
  try {
    const { red, green, blue } = toColour("colour", name);
    return [red, green, blue];
  } catch {
    return undefined;
  }
}
