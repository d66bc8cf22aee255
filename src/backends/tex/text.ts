import fonts from "./fonts.tex?raw";
import { mathSymbol } from "./symbols.ts";

/** The packages that escaped text needs, under pdflatex, lualatex and xelatex alike. */
export const TEXT_PREAMBLE: string = fonts;

/** Brackets are braced so that no command before them takes them for an argument. */
const ESCAPES: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "{": "\\{",
  "}": "\\}",
  $: "\\$",
  "&": "\\&",
  "#": "\\#",
  "%": "\\%",
  _: "\\_",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\textquotedbl{}",
  "'": "\\textquotesingle{}",
  "`": "\\textasciigrave{}",
  "[": "{[}",
  "]": "{]}",
  "\t": " ",
  "\n": " ",
  "\r": " ",
  "\u00a0": "~",
  "\u00ad": "\\-",
  "\u2009": "\\,",
  "\u202f": "\\,",
  "\u2003": "\\quad{}",
  "\u200b": "\\hspace{0pt}",
  "™": "\\textsuperscript{TM}",
  "\u2010": "-",
  "\u2011": "\\mbox{-}",
};

/** What LaTeX reads as UTF-8 and Latin Modern has, in every engine. */
const NATIVE = /^[ -~¡-ĥĨ-ıĴ-ķĹ-ľŁ-ňŊ-ťŨ-žȘ-ț–—‘’‚“”„†‡•…‹›€№]$/;
const INVISIBLE = /^\p{Default_Ignorable_Code_Point}$/u;
const SPACE = /^[\p{Z}\f\v]$/u;
/** A Greek word, a character that would form a ligature with the next, or any character but the plainest. */
const NOTABLE = /(\p{Script=Greek}{2,})|(-(?=-)|–(?=-)|,(?=,)|[!?‘](?=‘)|’(?=’))|[^a-zA-Z0-9 .,;:!?()/*+=@-]/gu;

function spell(character: string): string | undefined {
  const known = ESCAPES[character] ?? (NATIVE.test(character) ? character : undefined);
  if (known !== undefined) return known;
  if (INVISIBLE.test(character)) return "";
  if (SPACE.test(character)) return " ";
  const symbol = mathSymbol(character);
  if (symbol) return `\\ensuremath{${symbol}}`;
  return /^[ﬀ-ﬆĲĳ]$/.test(character) ? character.normalize("NFKC") : undefined;
}

/** Whether a character comes from the text font itself, and so is one cell wide in code. */
export const isInTextFont = (character: string): boolean => NATIVE.test(character);

/** Whether TeX's own fonts have every character. */
export function canTypeset(text: string): boolean {
  return [...text.normalize("NFC")].every((character) => spell(character) !== undefined);
}

/**
 * Makes text safe in any argument, in text mode. `missing` gives the TeX for a character that no TeX font has, and
 * `borrowed` that for one which we would take from the fonts for mathematics.
 */
export function escapeTex(
  text: string,
  missing: (character: string) => string = () => "?",
  borrowed: (character: string, tex: string) => string = (_, tex) => tex,
): string {
  const spellOrMiss = (character: string): string => {
    const tex = spell(character);
    return tex?.startsWith("\\ensuremath") ? borrowed(character, tex) : (tex ?? missing(character));
  };
  return text.normalize("NFC").replace(NOTABLE, (match, greekWord?: string, joining?: string) => {
    if (joining) return `${joining}\\/`;
    // One word should not mix maths letters with drawn ones.
    if (greekWord)
      return [...greekWord].map(canTypeset(greekWord) ? spellOrMiss : (letter) => missing(letter)).join("");
    return spellOrMiss(match);
  });
}
