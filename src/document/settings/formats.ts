/** What a document can be woven into. */
export type Format = "beamer" | "latex" | "markdown" | "html" | "revealjs" | "typst" | "typst-slides";

export const TEX: readonly Format[] = ["beamer", "latex"];
export const TYPST: readonly Format[] = ["typst-slides", "typst"];
export const WEB: readonly Format[] = ["html", "revealjs"];
export const EVERY_FORMAT: readonly Format[] = [...TEX, "markdown", ...WEB, ...TYPST];
export const PDF: readonly Format[] = [...TEX, ...TYPST];
export const DECKS: readonly Format[] = ["beamer", "revealjs", "typst-slides"];
export const DECKS_WITHOUT_TEX: readonly Format[] = ["revealjs", "typst-slides"];

/** The format that makes the same document with the other engine: Typst for TeX, and TeX for Typst. */
export const twinOf = (format: Format): Format | undefined => TYPST[TEX.indexOf(format)] ?? TEX[TYPST.indexOf(format)];

/** Ends a warning about something that Typst cannot do. */
export const ADVICE_TO_USE_TEX = "to keep it, make the PDF with --pdf-engine pdflatex";

const OTHER_NAMES = new Map<string, Format>([
  ["pdf", "latex"],
  ["html4", "html"],
  ["html5", "html"],
  ["md", "markdown"],
  ["gfm", "markdown"],
  ["commonmark", "markdown"],
  ["markdown_github", "markdown"],
]);

/** Also by pandoc's and Quarto's other names: `html5`, `beamer+smart`, or an extension's `clean-revealjs`. */
export function formatNamed(name: string): Format | undefined {
  const words = name.toLowerCase().split(/[-+](?!(?<=typst-)slides)/);
  const formats = words.map((word) => OTHER_NAMES.get(word) ?? EVERY_FORMAT.find((format) => format === word));
  return formats.find((format) => format !== undefined);
}

/** Quarto's names for families of formats, in `when-format=`. */
const FAMILIES = new Map<string, readonly Format[]>([
  ["pdf", PDF],
  ["latex", TEX],
  ["beamer", ["beamer", "typst-slides"]],
  ["typst", TYPST],
  ["html", WEB],
  ["html:js", WEB],
  ["slides", DECKS],
]);

export function isOfFamily(format: Format, name: string): boolean {
  return FAMILIES.get(name.toLowerCase())?.includes(format) ?? formatNamed(name) === format;
}
