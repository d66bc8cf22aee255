import { groupEnd } from "../../../document/tex-macros/groups.ts";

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

const START =
  /(?<!\\)%.*|\\(?:((?:re)?newcommand|providecommand|DeclareMathOperator|DeclarePairedDelimiter|(?:re)?newenvironment|definecolor)|g?def)(?![a-zA-Z])|\\let\s*\\[a-zA-Z]+\s*=?\s*\\[a-zA-Z]+/g;

/** The definitions of macros in some TeX, in the spellings that MathJax reads. */
export function* definitionsIn(tex: string): Generator<string> {
  let end = 0;
  for (const { 0: start, 1: command, index } of tex.matchAll(START)) {
    if (index < end || start.startsWith("%")) continue;
    end = start.startsWith("\\let") ? index + start.length : endOfArguments(tex, index, command !== undefined);
    yield tex
      .slice(index, end)
      .replace(/^\\((?:re)?new|provide)command\*?/, "\\newcommand")
      .replace(/^\\gdef/, "\\def");
  }
}

/** Just past the first group, or with `mayHaveMore`, past the last of those that follow one another. */
function endOfArguments(tex: string, start: number, mayHaveMore: boolean): number {
  const next = /\s*[{[]/y;
  let end = start;
  for (let opening = tex.indexOf("{", start); opening >= 0; opening = next.lastIndex - 1) {
    end = groupEnd(tex, opening) ?? tex.length;
    next.lastIndex = end;
    if (!mayHaveMore || !next.test(tex)) break;
  }
  return end;
}
