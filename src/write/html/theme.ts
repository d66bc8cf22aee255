// The theme, as the variables that the stylesheets read.
import { decimal } from "../../backends/shared/output.ts";
import { readableOn } from "../../document/colours.ts";
import { TYPE_SIZES } from "../../document/look.ts";
import { boxOf, type Design, type Ornament } from "../../document/looks/designs.ts";
import { namedColours, type Palette } from "../../document/looks/palette.ts";
import type { Metadata } from "../../document/metadata.ts";
import { themeOf } from "../../document/theme.ts";

/** The ground of a page for a reader who prefers the dark, as in `page.css`. */
const DARK_PAGE = "15191F";

/** With `base`, only the colours that differ from it. */
export const colourVariables = (palette: Palette, base?: Palette): string =>
  namedColours(palette, base)
    .map(([name, hex]) => `--lit-${name in palette.code.tokens ? `token-${name}` : name}:#${hex.toLowerCase()}`)
    .join(";");

/** What a page takes from the theme. */
export function accentStyle(metadata: Metadata): string {
  if (!metadata.settings.accent) return "";
  const { accent, heading } = themeOf(metadata).palette.colours;
  const dark = `:root{--lit-accent:#${readableOn(DARK_PAGE, metadata.settings.accent, 7)}}`;
  return `@media print,(prefers-color-scheme:light){:root{--lit-accent:#${accent};--lit-heading:#${heading}}}@media screen and (prefers-color-scheme:dark){${dark}}`;
}

/** The classes by which `look.css` knows a design. */
export const designClasses = ({ title, isCentred, blockEdge, hasProgress }: Design): string[] => [
  `lit-${title}-titles`,
  `lit-edge-${blockEdge}`,
  ...(isCentred ? ["lit-centred-titles"] : []),
  ...(hasProgress ? ["lit-with-progress"] : []),
];

/** `paper` is in millimetres. The ornaments are set on each slide, so that they take that slide's colours. */
export function designStyle(design: Design, paper: [number, number], pixelsPerMillimetre: number): string {
  const layers = (ornaments: Ornament[]): string => {
    const written = ornaments.map((each) => {
      const [left, top, width, height] = boxOf(each, paper).map((side) => `${decimal(side * pixelsPerMillimetre)}px`);
      return `linear-gradient(var(--lit-${each.colour}) 0 0) ${left} ${top}/${width} ${height} no-repeat`;
    });
    return `--lit-ornaments:${written.join(",") || "none"}`;
  };
  const type = `--lit-family:lit-${design.family};--lit-fallback:${design.family === "serif" ? "Georgia,serif" : '"Helvetica Neue",Arial,sans-serif'}`;
  const titles = `--lit-title-weight:${design.isBold ? "bold" : "normal"};--lit-title-size:${TYPE_SIZES[design.titleSize]}em;--lit-cover-size:${TYPE_SIZES[design.cover.size]}em`;
  return `:root{${type};${titles}}.lit-slide{${layers(design.ornaments)}}.lit-divider{${layers(design.cover.ornaments)}}`;
}
