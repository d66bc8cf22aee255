import { PGF_PREAMBLE } from "../../backends/pgf/index.ts";
import { TEXT_PREAMBLE } from "../../backends/tex/text.ts";
import { TOKEN_COLOURS } from "../highlight/index.ts";
import frames from "./macros/beamer-frames.tex?raw";
import onPaper from "./macros/beamer-on-paper.tex?raw";
import boxes from "./macros/boxes.tex?raw";
import characters from "./macros/characters.tex?raw";
import figures from "./macros/figures.tex?raw";
import fitting from "./macros/fitting.tex?raw";
import listings from "./macros/listings.tex?raw";
import prose from "./macros/prose.tex?raw";
import tables from "./macros/tables.tex?raw";

/** In the order they load. Each may be loaded twice, and all but `frames` work in any class. */
const PIECES = {
  fonts: () => TEXT_PREAMBLE,
  boxes: () => boxes,
  prose: () => prose,
  onPaper: () => onPaper,
  links: () => "\\AddToHook{begindocument/before}{\\RequirePackage{hyperref}}\n",
  tables: () => tables,
  longTables: () => "\\usepackage{longtable}\n",
  pgf: () => PGF_PREAMBLE,
  figures: () => figures,
  listings: () => listings + tokenColours(),
  characters: () => characters,
  frames: () => fitting + frames,
};

export type Piece = keyof typeof PIECES;

function tokenColours(): string {
  return Object.entries(TOKEN_COLOURS)
    .map(([kind, colour]) => `\\providecolor{lit${kind}}{HTML}{${colour.slice(1)}}\n`)
    .join("");
}

/** Lets `@` be a letter in `tex`, which ends in a line break. */
export const withInternals = (tex: string): string => `\\makeatletter\n${tex}\\makeatother`;

/** The pieces that are needed, with the one that they all stand on, and then the glyphs that were drawn. */
export function writePieces(needs: ReadonlySet<Piece>, glyphs: string[]): string {
  const names = (Object.keys(PIECES) as Piece[]).filter((name) => name === "boxes" || needs.has(name));
  return [withInternals(names.map((name) => PIECES[name]()).join("")), ...glyphs].join("\n");
}
