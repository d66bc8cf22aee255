// Where the macros that a source includes come to stand.
import type { Root } from "mdast";
import type { LatexFacts, LatexMark } from "../../document/latex-syntax.ts";
import { baseMacros, environmentMacros, macrosForCopy } from "../lhs2tex/preamble.ts";
import { once, polyMacros } from "../poly/macros/index.ts";
import prelude from "./prelude.tex?raw";

/** An author who includes only the formats, and has one of these, brings all the macros. */
const DEFINES_NAMES = /\\(?:newcommand\*?|def|providecommand)\s*\{?\\(?:Varid|resethooks|texfamily)\b/;

/** All of them, for a source that includes none. */
export function wholePrelude({ lhs2tex }: LatexFacts): string {
  return lhs2tex
    ? baseMacros(lhs2tex) + (lhs2tex.style === "poly" ? environmentMacros() : "")
    : polyMacros() + once("prelude", prelude);
}

/** The macros by the mark that they follow: where they are included, so that the author can change them, but only in the preamble. */
export function preludesOf(tree: Root, facts: LatexFacts): Map<LatexMark, string> {
  const marks = tree.children.filter((node) => node.type === "latexMark");
  const indexOf = (name: LatexMark["name"]): number => marks.findIndex((mark) => mark.name === name);
  const [afterClass, beforeDocument] = [indexOf("afterClass"), indexOf("beforeDocument")];
  const isFormatsAlone = marks.every(
    ({ name, value }) => name !== "prelude" || value === "formats" || value === "copy",
  );
  // A copy of polycode.fmt counts on the formats to bring the macros.
  const needsBase = afterClass >= 0 || marks.some(({ name, value }) => name === "prelude" && value === "copy");
  const bringsOwn = (): boolean =>
    tree.children.some((node) => node.type === "latexText" && DEFINES_NAMES.test(node.value));
  const macrosFor = (value: string): string => {
    const { lhs2tex } = facts;
    if (!lhs2tex) return wholePrelude(facts);
    if (value === "base") return baseMacros(lhs2tex);
    if (value === "polycode") return lhs2tex.style === "poly" ? environmentMacros() : "";
    if (value === "copy") return lhs2tex.style === "poly" ? macrosForCopy() : "";
    return isFormatsAlone && needsBase && !bringsOwn() ? baseMacros(lhs2tex) : "";
  };
  const preludes = new Map<LatexMark, string>();
  for (const [index, mark] of marks.entries()) {
    if (mark.name !== "prelude") continue;
    const site = marks[
      index < afterClass ? afterClass : beforeDocument >= 0 && index > beforeDocument ? beforeDocument : index
    ] as LatexMark;
    preludes.set(site, (preludes.get(site) ?? "") + macrosFor(mark.value));
  }
  return preludes;
}
