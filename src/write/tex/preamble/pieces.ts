import { PGF_PREAMBLE } from "../../../backends/pgf/index.ts";
import { TEXT_PREAMBLE } from "../../../backends/tex/text.ts";
import type { Palette } from "../../../document/looks/palette.ts";
import { FITTING } from "../../sizing/fitting.ts";
import alternatives from "../macros/alternatives.tex?raw";
import breaking from "../macros/beamer-breaking.tex?raw";
import frames from "../macros/beamer-frames.tex?raw";
import onPaper from "../macros/beamer-on-paper.tex?raw";
import boxes from "../macros/boxes.tex?raw";
import callouts from "../macros/callouts.tex?raw";
import captions from "../macros/captions.tex?raw";
import characters from "../macros/characters.tex?raw";
import figures from "../macros/figures.tex?raw";
import fitting from "../macros/fitting.tex?raw";
import listings from "../macros/listings.tex?raw";
import prose from "../macros/prose.tex?raw";
import tables from "../macros/tables.tex?raw";
import withTemplate from "../macros/with-template.tex?raw";
import { calloutColours, codeColours } from "./colours.ts";

/** In the order they load. Each may be loaded twice, and all but the last three work in any class. */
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
  listings: (palette: Palette) => codeColours(palette) + listings,
  callouts: (palette: Palette) => calloutColours(palette) + callouts,
  characters: () => characters,
  frames: () => fittingConstants() + fitting + frames,
  breaking: () => breaking,
  alternatives: () => alternatives,
};

export type Piece = keyof typeof PIECES;

function fittingConstants(): string {
  const rounds = Array.from({ length: FITTING.rounds }, (_, index) => index + 1);
  return Object.entries({ ...FITTING, rounds })
    .map(([name, value]) => `\\def\\lit@fit@${name}{${value}}\n`)
    .join("");
}

/** Lets `@` be a letter in `tex`, which ends in a line break. */
export const withInternals = (tex: string): string => `\\makeatletter\n${tex}\\makeatother`;

/** The pieces that are needed, with the one that they all stand on, and then the glyphs that were drawn. */
export function writePieces(needs: ReadonlySet<Piece>, palette: Palette, glyphs: string[]): string {
  const names = (Object.keys(PIECES) as Piece[]).filter((name) => name === "boxes" || needs.has(name));
  return [withInternals(names.map((name) => PIECES[name](palette)).join("")), ...glyphs].join("\n");
}
