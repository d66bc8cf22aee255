import fc from "fast-check";
import { expect, test } from "vitest";
import { articlePasses, deckPasses } from "../../src/document/passes.ts";
import { formatSteps, includesStep, intersectionOfSteps, parseSteps } from "../../src/scene/steps.ts";
import { treeAfter } from "../support/tree.ts";

const RUNS = { seed: 7, numRuns: 300 };
const joined = (pieces, separator = "") =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((all) => all.join(separator));
const spec = joined(["1", "2", "5", "0", "-", "-", ",", " ", "<", ">", "99999", "+"]);
const range = fc
  .tuple(fc.integer({ min: 1, max: 9 }), fc.constantFrom("", "-", "-9", "-12"))
  .map((parts) => parts.join(""));
const steps = fc.array(range, { minLength: 1 }).map((ranges) => parseSteps(ranges.join(",")));

test("any step spec is read back as it is written, or refused", () => {
  const property = fc.property(spec, (text) => {
    let parsed = [];
    try {
      parsed = parseSteps(text);
    } catch (error) {
      expect(error.message).toMatch(/step/);
      return;
    }
    expect(parseSteps(formatSteps(parsed))).toEqual(parsed);
  });
  fc.assert(property, RUNS);
});

test("an intersection holds the steps that both sets do", () => {
  const property = fc.property(steps, steps, fc.integer({ min: 1, max: 14 }), (a, b, step) => {
    expect(includesStep(intersectionOfSteps(a, b), step)).toBe(includesStep(a, step) && includesStep(b, step));
  });
  fc.assert(property, RUNS);
});

const NAMES = [
  "top",
  "top:",
  "hide",
  "incremental",
  "numbers",
  "highlight=",
  "width=",
  "only=",
  "uncover=",
  "startFrom=",
  "caption=",
];
const options = joined([...NAMES, " ", " ", '"', "{", "}", ".", "#", "1", "2-", "|", "all", "%", "cm", "constructor"]);
const BLOCKS = [
  "# A",
  "## B {#b .deferred}",
  "### C {only=2}",
  "* * *",
  ". . .",
  "> - a",
  "- a\n\n  . . .",
  "a\n: b",
  "{{< frame b >}}",
];
const structure = joined(
  [...BLOCKS, ":::", "::: notes", "::: columns", "::: column", "::: incremental", "x^[y \\pause z]"],
  "\n\n",
);

test("any options, in any structure, give a tree or a located message", async () => {
  const property = fc.asyncProperty(
    structure,
    options,
    structure,
    fc.boolean(),
    async (before, info, after, isDeck) => {
      const markdown = `${before}\n\n~~~ts ${info}\na\nb // <2>\n~~~\n\n${after}`;
      await treeAfter(isDeck ? deckPasses : articlePasses, markdown).then(
        ({ tree }) => expect(JSON.stringify(tree)).not.toMatch(/"type":"(chunk|pause|framePlacement)"/),
        (error) => expect(error).toMatchObject({ fatal: true, line: expect.any(Number) }),
      );
    },
  );
  await fc.assert(property, RUNS);
});
