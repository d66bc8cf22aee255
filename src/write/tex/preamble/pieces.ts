import { PGF_PREAMBLE } from "../../../backends/pgf/index.ts";
import { TEXT_PREAMBLE } from "../../../backends/tex/text.ts";
import { type CodeStyle, OWN_CODE_STYLE } from "../../../document/code-styles.ts";
import { readColour } from "../../../document/colours.ts";
import { switchesOf } from "../look.ts";
import breaking from "../macros/beamer-breaking.tex?raw";
import frames from "../macros/beamer-frames.tex?raw";
import onPaper from "../macros/beamer-on-paper.tex?raw";
import boxes from "../macros/boxes.tex?raw";
import captions from "../macros/captions.tex?raw";
import characters from "../macros/characters.tex?raw";
import figures from "../macros/figures.tex?raw";
import fitting from "../macros/fitting.tex?raw";
import listings from "../macros/listings.tex?raw";
import prose from "../macros/prose.tex?raw";
import tables from "../macros/tables.tex?raw";
import withTemplate from "../macros/with-template.tex?raw";

/** In the order they load. Each may be loaded twice, and all but the last two work in any class. */
const PIECES = {
  fonts: () => TEXT_PREAMBLE,
  withTemplate: () => withTemplate,
  boxes: () => boxes,
  prose: () => prose,
  captions: () => captions,
  onPaper: () => onPaper,
  links: () => "\\AddToHook{begindocument/before}{\\RequirePackage{hyperref}}\n",
  tables: () => tables,
  longTables: () => "\\usepackage{longtable}\n",
  pgf: () => PGF_PREAMBLE,
  figures: () => figures,
  listings: (style: CodeStyle) => codeColours(style) + listings,
  characters: () => characters,
  frames: () => fitting + frames,
  breaking: () => breaking,
};

export type Piece = keyof typeof PIECES;

function codeColours({ ground, ink, tokens }: CodeStyle): string {
  const colour = (name: string, hex: string): string => `\\providecolor{lit${name}}{HTML}{${hex}}\n`;
  const kinds = Object.entries(tokens).map(([kind, { colour: hex, isBold, isItalic }]) => {
    const face = switchesOf({ isBold, isItalic }).join("");
    return colour(kind, hex) + (face && `\\def\\lit@face@${kind}{${face}}\n`);
  });
  const dark = readColour(`#${ground}`)?.isDark
    ? `${colour("stress", "5A4E1E")}${colour("dim", "80868E")}\\def\\lit@panelinblock{}\n`
    : "";
  return `\\usepackage{xcolor}\n${colour("panel", ground)}${colour("code", ink)}${dark}${kinds.join("")}`;
}

/** Lets `@` be a letter in `tex`, which ends in a line break. */
export const withInternals = (tex: string): string => `\\makeatletter\n${tex}\\makeatother`;

/** The pieces that are needed, with the one that they all stand on, and then the glyphs that were drawn. */
export function writePieces(needs: ReadonlySet<Piece>, style: CodeStyle | undefined, glyphs: string[]): string {
  const names = (Object.keys(PIECES) as Piece[]).filter((name) => name === "boxes" || needs.has(name));
  return [withInternals(names.map((name) => PIECES[name](style ?? OWN_CODE_STYLE)).join("")), ...glyphs].join("\n");
}
