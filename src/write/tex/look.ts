import type { Look } from "../../document/look.ts";

/** The declarations that give text a look. */
export const switchesOf = ({ size, colour, isBold, isItalic, isMono }: Look): string[] =>
  [
    size && `\\${size}`,
    colour && `\\color[HTML]{${colour}}`,
    isBold && "\\bfseries",
    isItalic && "\\itshape",
    isMono && "\\ttfamily",
  ].filter((command) => typeof command === "string");
