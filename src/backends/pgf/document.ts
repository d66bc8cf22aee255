import { TEXT_PREAMBLE } from "../tex/text.ts";
import template from "./document.tex?raw";
import { PGF_PREAMBLE } from "./index.ts";

/** A complete LaTeX document with one page for each picture. */
export function pgfDocument(pictures: readonly string[]): string {
  const pages = pictures.map((picture) => `\\begin{picturepage}\n${picture}\n\\end{picturepage}`);
  return template.replace("%PREAMBLE\n", () => TEXT_PREAMBLE + PGF_PREAMBLE).replace("%PAGES", () => pages.join("\n"));
}
