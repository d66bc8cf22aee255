import { expect, test } from "vitest";
import { expand, macrosOf } from "../../../src/strings/picture/macros.ts";

const macros = macrosOf(String.raw`
  \newcommand{\mc}{\mathcal}
  \newcommand\pair[2]{(#1, #2)}
  \newcommand{\id}[1][X]{1_{#1}}
  \def\twice#1{#1#1}
  \DeclareMathOperator{\Hom}{Hom}
  \providecommand{\mc}{wrong}
  % \renewcommand{\mc}{wrong}
  \def\loop{\loop} \def\grow#1{\grow{#1#1}}`);

test.each([
  ["\\mc C", "\\mathcal C"],
  ["\\pair{\\mc{C}} b", "(\\mathcal{C}, b)"],
  ["\\id \\id[Y]", "1_{X}1_{Y}"],
  ["\\twice\\alpha x", "\\alpha\\alpha x"],
  ["\\Hom \\mcx \\\\mc", "\\operatorname{Hom}\\mcx \\\\mc"],
])("%s is %s", (label, expanded) => {
  expect(expand(label, macros)).toBe(expanded);
});

test.each(["\\loop", "\\grow x"])("%s is refused", (label) => {
  expect(() => expand(label, macros)).toThrow("expands without end");
});
