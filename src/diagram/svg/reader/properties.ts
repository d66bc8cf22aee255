import type { Declarations } from "./cascade.ts";

const INHERITED = [
  ...["color", "visibility", "paint-order", "clip-rule", "image-rendering", "fill", "fill-opacity", "fill-rule"],
  ...["stroke", "stroke-opacity", "stroke-width", "stroke-linecap", "stroke-linejoin", "stroke-miterlimit"],
  ...["stroke-dasharray", "stroke-dashoffset", "marker-start", "marker-mid", "marker-end"],
  ...["font-family", "font-size", "font-style", "font-weight", "font-variant", "text-anchor", "text-decoration"],
  ...["text-transform", "letter-spacing", "word-spacing", "white-space", "direction", "writing-mode"],
  ...["dominant-baseline", "text-align", "line-height"],
] as const;

const NOT_INHERITED = [
  ...["display", "opacity", "overflow", "transform", "transform-origin", "transform-box", "vector-effect"],
  ...["clip-path", "mask", "mask-type", "filter", "mix-blend-mode", "stop-color", "stop-opacity"],
  ...["alignment-baseline", "baseline-shift", "background-color", "width", "height", "align-items", "justify-content"],
  ...["padding-top", "margin-top", "margin-bottom", "margin-left"],
] as const;

/** The CSS properties that are read. The rest, such as `cursor`, do not change a still picture. */
export type Property = (typeof INHERITED)[number] | (typeof NOT_INHERITED)[number];

const inherited = new Set<string>(INHERITED);
const known = new Set<string>([...INHERITED, ...NOT_INHERITED]);

export const isInherited = (name: string): boolean => inherited.has(name) || name.startsWith("--");
export const isProperty = (name: string): boolean => known.has(name) || name.startsWith("--");

const FONT = /^((?:[a-z-]+\s+|\d00\s+){0,4}?)([\d.]+[a-z%]+|(?:x+-)?(?:small|medium|large))(?:\s*\/\s*(\S+))?\s+(.+)/s;

/** A declaration as those of the properties above that it sets. */
export function expanded(property: string, written: string): Declarations {
  const value = written.trim();
  switch (property) {
    case "marker":
      return ["start", "mid", "end"].map((place) => [`marker-${place}`, value]);
    case "text-decoration-line":
      return [["text-decoration", value]];
    case "background":
      return [["background-color", value]];
    case "margin": {
      const [top = "0", right = top, bottom = top, left = right] = value.split(/\s+/);
      return Object.entries({ "margin-top": top, "margin-bottom": bottom, "margin-left": left });
    }
    case "font": {
      const [, words = "", size, lineHeight = "normal", family = ""] = FONT.exec(value) ?? [];
      if (!size) return [];
      return Object.entries({
        "font-style": /italic|oblique/.exec(words)?.[0] ?? "normal",
        "font-weight": /bold|\d00/.exec(words)?.[0] ?? "normal",
        "font-size": size,
        "line-height": lineHeight,
        "font-family": family,
      });
    }
    default:
      return isProperty(property) ? [[property, value]] : [];
  }
}
