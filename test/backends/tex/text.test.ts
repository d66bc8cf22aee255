import { expect, test } from "vitest";
import { canTypeset, escapeTex } from "../../../src/backends/tex/text.ts";

test("TeX's special characters stay text", () => {
  expect(escapeTex("50% a_b & #1 {x} $")).toBe(String.raw`50\% a\_b \& \#1 \{x\} \$`);
  expect(escapeTex(String.raw`\end[1]`)).toBe(String.raw`\textbackslash{}end{[}1{]}`);
});

test("characters do not join into dashes or quotation marks", () => {
  expect(escapeTex("--flag ,,")).toBe(String.raw`-\/-flag ,\/,`);
});

test("accents are composed, and invisible characters dropped", () => {
  expect(escapeTex("e\u0301\ufe0f\u200d")).toBe("é");
});

test("a character that TeX lacks goes to the caller", () => {
  expect(escapeTex("λ Ж", (character) => `<${character}>`)).toBe(String.raw`\ensuremath{\lambda} <Ж>`);
  expect([canTypeset("naïve λ ≤ x²"), canTypeset("Ж")]).toEqual([true, false]);
});

test("a Greek word is drawn whole if any of its letters has to be", () => {
  expect(escapeTex("μέρα", () => "?")).toBe("????");
});
