import { mathSymbol } from "../../backends/tex/symbols.ts";
import type { LatexFacts, Lhs2texMode } from "../../document/latex-syntax.ts";
import type { Place } from "../../document/place.ts";
import { once, textMacros } from "../poly/macros/index.ts";
import type { TexJob } from "../tex/job.ts";
import base from "./macros/base.tex?raw";
import characters from "./macros/characters.tex?raw";
import codeStyles from "./macros/code-styles.tex?raw";
import columns from "./macros/columns.tex?raw";
import environments from "./macros/environments.tex?raw";
import maths from "./macros/maths.tex?raw";
import poly from "./macros/poly.tex?raw";

/** With these, TeX sets any character itself. */
const KNOWS_CHARACTERS = ["fontspec", "xeCJK", "CJK", "CJKutf8", "ctex", "luatexja", "unicode-math"];

/** The polytable package if it is installed, and otherwise as much of it as code needs. */
const tableMacros = (): string => once("columns", columns);

/**
 * What `%include lhs2TeX.sty` defines. A document may have the same from a file that lhs2TeX wrote, so both go by one
 * guard.
 */
export function baseMacros({ style, flags }: Lhs2texMode): string {
  const isMathematical = style === "poly" || style === "math";
  const parts = [
    base,
    flags.has("euler") ? "\\litpackage{euler}\n" : "",
    flags.has("underlineKeywords") ? "\\litpackage{ulem}\\normalem\n" : "",
    flags.has("times") ? TIMES : "",
    isMathematical ? maths : "",
    isMathematical && !flags.has("standardsymbols") ? "\\def\\leq{\\leqslant}\\def\\geq{\\geqslant}\n" : "",
    style === "math" ? "\\newlength\\lwidth \\lwidth4.5cm \\newlength\\cwidth \\cwidth8mm\n" : "",
    style === "poly" ? poly : "",
    style === "poly" && flags.has("standardsymbols") ? "\\def\\onelinecommentchars{\\quad--- }\\visiblecomments\n" : "",
  ];
  return (
    textMacros() + (style === "poly" ? tableMacros() : "") + once("base", parts.join(""), "lhs2tex.lhs2tex.sty.read")
  );
}

const TIMES = `\\litpackage{times}\\def\\ttdefault{cmtt}${[
  ["rm", "m", "n"],
  ["bf", "bx", "n"],
  ["it", "m", "it"],
]
  .map(([name, series, shape]) => `\\SetMathAlphabet\\math${name}{normal}{OT1}{ptm}{${series}}{${shape}}`)
  .join("")}\n`;

/** What `%include polycode.fmt` adds. */
export const environmentMacros = (): string => once("environments", codeStyles + environments, "polycode.fmt");

/** What goes before an author's own copy of the prelude, for it and for the built-in files that build on it. */
export const macrosForCopy = (): string => textMacros() + tableMacros() + once("codestyles", codeStyles);

/** Keeps LaTeX's own declarations, to tell them from the document's later on. */
export const noteCharacters = (used: Iterable<string>): string =>
  Array.from(
    used,
    (each) =>
      `\\expandafter\\let\\csname lit@latex@\\detokenize{${each}}\\expandafter\\endcsname\\csname u8:\\detokenize{${each}}\\endcsname\n`,
  ).join("");

/** Characters stand in the code as they were written. These are for those that the document does not declare. */
export function fallbackCharacters(used: Map<string, Place>, { packages, encoding }: LatexFacts, job: TexJob): string {
  if (encoding || KNOWS_CHARACTERS.some((name) => packages.has(name))) return "";
  const fallbacks = Array.from(used, ([character, at]) => {
    const isItalic = /\p{L}/u.test(character);
    const text = (): string => job.characters.escape(character, at, { family: "serif", bold: false, italic: isItalic });
    const symbol = mathSymbol(character);
    const tex = symbol ? `\\ensuremath{{${symbol}}}` : `\\littext{${isItalic ? "\\itshape " : ""}${text()}}`;
    return `\\litfallback{${character}}{${tex}}\n`;
  });
  return fallbacks.length > 0 ? once("fallbacks", characters) + fallbacks.join("") : "";
}
