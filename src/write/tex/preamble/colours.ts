// The colours that our macros need in any class. Whatever has defined one before keeps it.
import type { Palette } from "../../../document/looks/palette.ts";
import { switchesOf } from "../look.ts";

const provide = (name: string, hex: string): string => `\\providecolor{lit${name}}{HTML}{${hex}}\n`;

const provideAll = ({ colours }: Palette, ...names: (keyof Palette["colours"])[]): string =>
  `\\usepackage{xcolor}\n${names.map((name) => provide(name, colours[name])).join("")}`;

export function codeColours(palette: Palette): string {
  const { ink, tokens } = palette.code;
  const kinds = Object.entries(tokens).map(([kind, { colour, isBold, isItalic }]) => {
    const face = switchesOf({ isBold, isItalic }).join("");
    return provide(kind, colour) + (face && `\\def\\lit@face@${kind}{${face}}\n`);
  });
  return provideAll(palette, "panel", "stress", "dim") + provide("code", ink) + kinds.join("");
}

export const calloutColours = (palette: Palette): string =>
  provideAll(palette, "note", "example", "important", "warning", "inset");
