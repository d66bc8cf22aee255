import { expect, test } from "vitest";
import { refuseWhatIsTooLong } from "../../../src/read/markdown/too-long.ts";

const many = (text, count = 21_000) => text.repeat(count);

function refusedAt(source) {
  const fail = (_, { line }) => {
    throw line;
  };
  try {
    return refuseWhatIsTooLong(source, { fail });
  } catch (line) {
    return line;
  }
}

test.each([
  ["a list", `a\n\n${many("- a\n")}`, 3],
  ["a loose list", many("1. a\n\n    b\n", 7000), 1],
  ["a quote", many("> a\n"), 1],
  ["code", `a\n\n~~~c\n${many("x\n")}~~~\n`, 3],
  ["includes", many("{{< include a.md >}}\n\n", 10_001), 20_001],
])("%s past the limit is refused before it is parsed", (_, source, line) => {
  expect(refusedAt(source)).toBe(line);
});

test.each([
  ["many lists", many("- a\n\nb\n\n")],
  ["many quotes", many("> a\n\n")],
  ["many rules", many("* * *\n\n")],
  ["many fences", many("```c\nx\n```\n\n")],
  ["prose between two fences", `~~~\nx\n~~~\n\n${many("a\n\n")}~~~\nx\n~~~\n`],
  ["a fence that is never closed", `~~~c\n\n${many("a\n\n")}`],
  ["a list before empty lines", `- a\n${many("\n")}b\n`],
])("%s: left to the parser", (_, source) => {
  expect(refusedAt(source)).toBeUndefined();
});
