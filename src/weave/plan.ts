import type { Root } from "mdast";
import type { PluggableList } from "unified";
import type { Value, VFile } from "vfile";
import type { LatexFacts } from "../document/latex-syntax.ts";
import { fail } from "../document/messages.ts";
import type { Metadata } from "../document/metadata.ts";
import { articlePasses, deckPasses, handoutPasses } from "../document/passes.ts";
import type { WriterOptions } from "../write/writer.ts";
import { FORMATS, type Format } from "./formats.ts";
import type { WeaveOptions } from "./options.ts";

/** What follows once a document is read and its program has run. */
export interface Plan {
  format: Format;
  passes: PluggableList;
  loadWriter(): Promise<(tree: Root, file: VFile, options: WriterOptions) => Promise<Value>>;
}

const CLASSES_WITHOUT_FRAMES = /^(article|report|book|memoir|standalone|scr\w+|ams\w+)$/;

export function planFor(tree: Root, metadata: Metadata, file: VFile, options: WeaveOptions): Plan {
  const { to, suitable = [], substitute = (format) => format } = options;
  const facts = tree.data?.latex;
  const handout = metadata.settings.handout ?? false;
  if (facts) {
    if (options.pdf?.engine === "typst")
      fail(file, "a LaTeX source needs TeX, so Typst cannot make its PDF; leave out --pdf-engine typst", tree);
    const usual = suitable.includes("latex") ? "latex" : (suitable[0] ?? "latex");
    return latexPlan(formatOfLatex(tree, facts, substitute(to ?? usual), file), facts, handout);
  }
  const format = substitute(metadata.format);
  // The preview of a beamer deck has no use for its template.
  if (format !== metadata.format) Object.assign(metadata, { format, template: undefined });
  const { isDeck, loadWriter } = FORMATS[format];
  return { format, loadWriter, passes: isDeck ? (handout ? handoutPasses : deckPasses) : articlePasses };
}

/** The frames are the author's own, so the writer numbers the steps. */
function latexPlan(format: Format, facts: LatexFacts, handout: boolean): Plan {
  return {
    format,
    passes: [],
    async loadWriter() {
      const { writeLiterateLatex } = await import("../write/literate-latex/index.ts");
      const { isDeck } = FORMATS[format];
      return (tree, file, options) => writeLiterateLatex(tree, file, { ...options, facts, isDeck, handout });
    },
  };
}

/** A LaTeX source is a deck or not by itself: `asked` only decides for a fragment that shows no frame. */
function formatOfLatex(tree: Root, facts: LatexFacts, asked: Format, file: VFile): Format {
  if (asked !== "beamer" && asked !== "latex") {
    fail(file, `a LaTeX source can be woven only to .tex or .pdf, not to ${asked}; for that, write in Markdown`, tree);
  }
  const name = facts.documentClass?.name;
  if (facts.packages.has("beamerarticle") || CLASSES_WITHOUT_FRAMES.test(name ?? "")) return "latex";
  const hasFrames = tree.children.some((node) => node.type === "latexMark" && node.name === "frameStart");
  return hasFrames || (name === undefined ? asked === "beamer" : /beamer/.test(name)) ? "beamer" : "latex";
}
