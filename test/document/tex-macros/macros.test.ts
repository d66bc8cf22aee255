import fc from "fast-check";
import { expect, test } from "vitest";
import { Macros } from "../../../src/document/tex-macros/macros.ts";

const DEFINITIONS = String.raw`
  \newcommand{\mc}{\mathcal}
  \newcommand\pair[2]{(#1, #2)}
  \newcommand{\id}[1][X]{1_{#1}}
  \def\twice#1{#1#1}
  \DeclareMathOperator{\Hom}{Hom}
  \providecommand{\mc}{wrong}
  % \renewcommand{\mc}{wrong}
  \def\loop{\loop} \def\grow#1{\grow{#1#1}} \def\again#1{\again}
  \newcommand\both\pair \def\unit{\id} \def\outer{\def\inner{x}}`;

test.each([
  ["\\mc C", "\\mathcal C"],
  ["\\pair{\\mc{C}} b", "(\\mathcal{C}, b)"],
  ["\\id \\id[Y]", "1_{X} 1_{Y}"],
  ["\\both{a}{b} \\unit[Y] \\unit", "(a, b) 1_{Y} 1_{X}"],
  ["{\\pair a} \\inner \\again ab", "{\\pair a} \\inner \\again"],
  ["\\twice\\alpha x", "\\alpha\\alpha x"],
  ["\\Hom \\mcx \\\\mc", "\\operatorname{Hom} \\mcx \\\\mc"],
])("%s is %s", (label, expanded) => {
  expect(new Macros(DEFINITIONS).expand(label)).toBe(expanded);
});

test.each(["\\loop", "\\grow x"])("%s is refused", (label) => {
  expect(() => new Macros(DEFINITIONS).expand(label)).toThrow("expands without end");
});

test("any macros expand, or are refused as endless", () => {
  const piece = fc.constantFrom(
    "\\newcommand",
    "\\def",
    "\\newcommand\\a[1]{",
    "\\a",
    "\\b",
    "[1]",
    "[",
    "]",
    "{",
    "}",
    "#1",
    "x",
    " ",
    "\\",
  );
  const tex = fc.array(piece, { maxLength: 14, size: "max" }).map((pieces) => pieces.join(""));
  const property = fc.property(tex, tex, (definitions, label) => {
    try {
      return typeof new Macros(definitions).expand(label) === "string";
    } catch (error) {
      return error.message.endsWith("expands without end");
    }
  });
  fc.assert(property, { seed: 6, numRuns: 500 });
});
