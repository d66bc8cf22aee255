import type { Root } from "mdast";
import type { Value, VFile } from "vfile";
import type { LatexFacts } from "../document/latex-syntax.ts";
import { fail } from "../document/messages.ts";
import type { LiterateOptions } from "../write/literate-latex/index.ts";
import type { WriterOptions } from "../write/writer.ts";
import type { Format } from "./formats.ts";

const CLASSES_WITHOUT_FRAMES = /^(article|report|book|memoir|standalone|scr\w+|ams\w+)$/;

/** A LaTeX source is a deck or not by itself: `asked` only decides for a fragment that shows no frame. */
export function formatOfLatex(tree: Root, facts: LatexFacts, asked: Format, file: VFile): Format {
  if (asked !== "beamer" && asked !== "latex") {
    fail(file, `a LaTeX source can be woven only to .tex or .pdf, not to ${asked}; for that, write in Markdown`, tree);
  }
  const name = facts.documentClass?.name;
  if (facts.packages.has("beamerarticle") || CLASSES_WITHOUT_FRAMES.test(name ?? "")) return "latex";
  const hasFrames = tree.children.some((node) => node.type === "latexMark" && node.name === "frameStart");
  return hasFrames || (name === undefined ? asked === "beamer" : /beamer/.test(name)) ? "beamer" : "latex";
}

/** The format that an output's name asks for. */
export const latexAmong = (among: Format[] = []): Format => (among.includes("latex") ? undefined : among[0]) ?? "latex";

export async function loadLatexWriter(
  settings: Omit<LiterateOptions, keyof WriterOptions>,
): Promise<(tree: Root, file: VFile, options: WriterOptions) => Promise<Value>> {
  const { writeLiterateLatex } = await import("../write/literate-latex/index.ts");
  return (tree, file, options) => writeLiterateLatex(tree, file, { ...options, ...settings });
}
