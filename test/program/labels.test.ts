import { expect, test } from "vitest";
import { lit } from "../support/command.ts";
import { fence } from "../support/markdown.ts";

const raw = String.raw;
const printed = (code, front = "") =>
  lit({ "talk.md": front + fence("ts", `console.log(${code});`) }, ["run", "talk.md"]);

test.each([
  ["the front matter", "---\nheader-includes: \\newcommand{\\R}{\\mathbb{R}}\n---\n\n"],
  ["the body", "\\def\\R{\\mathbb{R}}\n\n"],
])("a label knows the macros of %s", (_, front) => {
  expect(printed(raw`math("\\R").width === math("\\mathbb{R}").width`, front).stdout).toBe("true\n");
});

test("a command that the document redefines for TeX alone keeps its usual meaning in a label", () => {
  const front = "\\renewcommand{\\vec}[1]{\\onlyTexKnows{#1}}\n\n";
  expect(printed(raw`math("\\vec x").width > 0`, front).stdout).toBe("true\n");
});

test("a label that is too small to read gets a warning at its figure", () => {
  const woven = (size) =>
    lit({ "talk.md": `## A\n\n${fence("ts diagram", `text("a").fontSize(${size}).atop(rect(1400, 900))`)}` });
  expect(woven(1).stderr).toMatch(/^talk\.md:3:1: warning: this figure's smallest label .* too small to read/);
  expect(woven(40).stderr).toBe("");
});
