import { definitionsIn } from "../../document/tex-macros/definitions.ts";
import { withoutComments } from "../../document/tex-macros/groups.ts";

/** What LaTeX and its usual packages know, and MathJax does not. */
export const LATEX_MACROS = {
  bm: ["\\boldsymbol{#1}", 1],
  ensuremath: ["{#1}", 1],
  mathbbm: ["\\mathbb{#1}", 1],
  emph: ["\\textit{#1}", 1],
  textsc: ["\\text{#1}", 1],
  intertext: ["\\text{#1}\\\\", 1],
  alert: ["{\\color[RGB]{194,65,12}#1}", 1],
  llbracket: "[\\![",
  rrbracket: "]\\!]",
  xspace: "",
  qedhere: "",
};

/** The definitions in some TeX, in the spellings that MathJax reads. */
export function definitionsForMathJax(source: string): string[] {
  const tex = withoutComments(source);
  return Array.from(definitionsIn(tex), ({ start, end }) =>
    tex
      .slice(start, end)
      .replace(/^\\((?:re)?newc|providec|DeclareRobustC)ommand\*?/, "\\newcommand")
      .replace(/^\\gdef/, "\\def"),
  );
}
