import { expect, test } from "vitest";
import { LIMITS } from "../../src/read/limits.ts";
import { lit } from "../support/command.ts";

const half = "\n".repeat(LIMITS.lines / 2);

test.each([
  [
    { "a.md": "a\n\n".repeat(LIMITS.lines) },
    `a.md:${LIMITS.lines + 1}:1: the document passes the limit of ${LIMITS.lines} lines`,
  ],
  [
    { "a.md": `a\n\n${"*".repeat(LIMITS.signs + 1)}` },
    `a.md:3:1: the document passes the limit of ${LIMITS.signs} signs`,
  ],
  [{ "a.lhs": `\n${"|a|".repeat(LIMITS.signs)}` }, `a.lhs:2:1: the document passes the limit of ${LIMITS.signs} signs`],
  [{ "a.lhs": `%include b.lhs\n${half}`, "b.lhs": half }, `b.lhs:${LIMITS.lines / 2}:1: the document passes the limit`],
])("document %# is refused before it is parsed", (files, message) => {
  const { status, stderr } = lit(files, Object.keys(files).slice(0, 1));
  expect([status, stderr.slice(0, message.length)]).toEqual([1, message]);
});

test("a large file that is left for TeX does not count", () => {
  const { stdout } = lit({ "a.tex": "\\input{plot}\n", "plot.tex": "(1, 2)\n".repeat(LIMITS.lines) });
  expect(stdout).toBe("\\input{plot}\n");
});
