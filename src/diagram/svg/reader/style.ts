import type { Colour } from "../../../scene/scene.ts";
import { isInherited, type Property } from "./properties.ts";
import type { SvgFile } from "./svg-file.ts";
import { colourOf, DEFAULT_FONT_SIZE, quoted, toLength } from "./values.ts";
import type { Element } from "./xml.ts";

/** The value of each property that is set, with variables filled in. A font's size is a bare number of pixels. */
export type Style = Readonly<Partial<Record<Property, string>>>;
type Values = Record<string, string | undefined>;

export const INITIAL_STYLE: Style = { "font-size": `${DEFAULT_FONT_SIZE}` };

/** Variables that are defined by one another could otherwise double in length at each step. */
const LONGEST_VALUE = 4000;
const FONT_SIZES = ["xx-small", "x-small", "small", "medium", "large", "x-large", "xx-large"];
const COLOURS = new Set(["fill", "stroke", "color", "stop-color"]);
const OTHER_PAINT = /^(url\(|context-(fill|stroke)$|currentcolor$)/i;

export const fontSizeOf = (style: Style): number => Number(style["font-size"]);

export const isVisible = ({ visibility = "visible" }: Style): boolean => visibility === "visible";
export const hidesOverflow = ({ overflow }: Style): boolean => overflow !== "visible" && overflow !== "auto";

/** With its opacity multiplied in. */
export function colourIn(value: string, style: Style, opacity: number): Colour | undefined {
  const colour = colourOf(/^currentcolor$/i.test(value) ? (style.color ?? "black") : value);
  return colour && opacity < 1 ? { ...colour, alpha: colour.alpha * opacity } : colour;
}

export function styleOf(element: Element, parent: Style, file: SvgFile): Style {
  const above: Values = parent;
  const style: Values = {};
  let steps = 0;
  for (const name in above) {
    if (isInherited(name)) style[name] = above[name];
    steps += 5 + (above[name]?.length ?? 0);
  }
  const declarations = file.declarations.get(element)!;
  for (const [name, written] of declarations) {
    if (name.startsWith("--")) style[name] = substituted(written, style, file);
    steps += 5 + written.length;
  }
  file.reading.budget.spend("steps of work", steps);
  for (const [name, written] of declarations) {
    const value = name.startsWith("--") ? "" : substituted(written, style, file);
    if (value === "") continue;
    if (value === "inherit" || (name === "color" && /^currentcolor$/i.test(value))) style[name] = above[name];
    else if (value === "initial" || value === "unset") {
      style[name] = value === "unset" && isInherited(name) ? above[name] : (INITIAL_STYLE as Values)[name];
    } else if (name === "font-size") style[name] = `${fontSize(value, fontSizeOf(parent))}`;
    else if (!COLOURS.has(name) || OTHER_PAINT.test(value) || colourOf(value)) style[name] = value;
    else file.warn(element, `${quoted(value)} is not a colour, so it is ignored`);
  }
  return style;
}

/** Resolves `var()` and `light-dark()`, the innermost first. A figure is on a light page. */
function substituted(written: string, variables: Values, file: SvgFile): string {
  let value = written.trim();
  const call = /\b(var|light-dark)\(((?:[^(),]|\([^()]*\))*)(?:,((?:[^()]|\([^()]*\))*))?\)/;
  while (value.length <= LONGEST_VALUE) {
    const found = value.includes("(") && call.exec(value);
    if (!found) return value.trim();
    file.reading.budget.spend("steps of work", 100 * value.length);
    const [whole, name, first = "", second = ""] = found;
    const variable = first.trim().startsWith("--") ? variables[first.trim()] : undefined;
    value = value.replace(whole, () => (name === "var" ? (variable ?? second) : first));
  }
  return "";
}

function fontSize(value: string, inherited: number): number {
  if (FONT_SIZES.includes(value)) return DEFAULT_FONT_SIZE * 1.2 ** (FONT_SIZES.indexOf(value) - 3);
  if (value === "larger" || value === "smaller") return value === "larger" ? inherited * 1.2 : inherited / 1.2;
  const size = toLength(value, inherited, inherited) ?? inherited;
  return size < 0 ? inherited : size;
}
