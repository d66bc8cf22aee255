/** What a document can be woven into. */
export type Format = "beamer" | "latex" | "markdown" | "html" | "revealjs";

export const EVERY_FORMAT: readonly Format[] = ["beamer", "latex", "markdown", "html", "revealjs"];
export const TEX: readonly Format[] = ["beamer", "latex"];
export const WEB: readonly Format[] = ["html", "revealjs"];
export const DECKS: readonly Format[] = ["beamer", "revealjs"];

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
  const words = name.toLowerCase().split(/[-+]/);
  const formats = words.map((word) => OTHER_NAMES.get(word) ?? EVERY_FORMAT.find((format) => format === word));
  return formats.find((format) => format !== undefined);
}

/** Quarto's names for families of formats, in `when-format=`. */
const FAMILIES = new Map<string, readonly Format[]>([
  ["pdf", TEX],
  ["latex", TEX],
  ["html", WEB],
  ["html:js", WEB],
  ["slides", DECKS],
]);

export function isOfFamily(format: Format, name: string): boolean {
  return FAMILIES.get(name.toLowerCase())?.includes(format) ?? formatNamed(name) === format;
}
