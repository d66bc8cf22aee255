import { VFile } from "vfile";
import { expect, test } from "vitest";
import { spliceResults } from "../../../src/program/splice.ts";
import { readCode } from "../../../src/weave/read.ts";
import { weave } from "../../../src/weave/weave.ts";
import { stepsOf } from "../../charts/drawn.ts";

const fence = (source, info = "dot diagram") => `\`\`\`${info}\n${source}\n\`\`\`\n`;

/** The items of each step, and the warnings with their lines. */
async function drawn(source, info?, options = {}) {
  const file = new VFile({ path: "doc.md", value: fence(source, info) });
  const tree = await readCode(file, {});
  await spliceResults({ room: { width: 400, height: 300 }, exec: false, ...options })(tree, file);
  const steps = tree.children[0].results?.scenes.flatMap(stepsOf);
  return { steps, warnings: file.messages.map(({ line, reason }) => `${line}: ${reason}`) };
}
const textsOf = (items) => items.filter(({ kind }) => kind === "text");
const wordsOf = (items) =>
  textsOf(items)
    .map(({ text }) => text)
    .sort();

test.each(["dot diagram", "graphviz diagram", "{.dot .diagram}"])("%s draws with no program run", async (info) => {
  const { steps, warnings } = await drawn('digraph { a -> b [label="to"] }', info);
  expect([steps.map(wordsOf), warnings]).toEqual([[["a", "b", "to"]], []]);
  const heightOf = (word) => textsOf(steps[0]).find(({ text }) => text === word).transform[5];
  expect(heightOf("a")).toBeGreaterThan(heightOf("b"));
});

test("without the word diagram, it is only code", async () => {
  expect(await drawn("digraph { a }", "dot")).toEqual({ steps: undefined, warnings: [] });
});

test("clusters, records and HTML labels keep their words, whatever braces those hold", async () => {
  const source = `/* { */ digraph { subgraph cluster_a { label="}"; r [shape=record, label="{x|y}"] }
    h [label=<<table><tr><td>"{</td><td><b>z</b></td></tr></table>>] } // }`;
  expect((await drawn(source)).steps.map(wordsOf)).toEqual([['"{', "x", "y", "z", "}"]]);
});

test("a charset does not make the text be decoded twice", async () => {
  expect((await drawn("graph { charset=latin1; café }")).steps.map(wordsOf)).toEqual([["café"]]);
});

test("colours and dashes are kept", async () => {
  const [items] = (await drawn("graph { a [style=filled, fillcolor=red]; a -- b [style=dashed, color=blue] }")).steps;
  expect(items.filter(({ fill }) => fill).map(({ fill }) => fill.paint)).toMatchObject([{ red: 1, blue: 0 }]);
  expect(items.filter(({ stroke }) => stroke?.dashes.length).map(({ stroke }) => stroke.paint.blue)).toEqual([1]);
});

test("uncover makes steps, in which an edge waits for its nodes", async () => {
  const { steps } = await drawn('digraph { subgraph s { uncover="2-"; b } a -> b [label=e]; c [uncover=3] }');
  expect(steps.map(wordsOf)).toEqual([["a"], ["a", "b", "e"], ["a", "b", "c", "e"]]);
});

test("several graphs stand in a row, or are one step each", async () => {
  const source = "graph { a }\ngraph { b }";
  expect((await drawn(source)).steps.map(wordsOf)).toEqual([["a", "b"]]);
  expect((await drawn(source, "dot diagram incremental")).steps.map(wordsOf)).toEqual([["a"], ["b"]]);
});

test("Graphviz's errors and warnings come at their lines", async () => {
  await expect(drawn("graph { a }\ndigraph {\n a -- b\n}")).rejects.toMatchObject({
    line: 4,
    reason: expect.stringContaining("an edge is a -> b in a digraph"),
  });
  expect((await drawn("graph {\n a\n b [color=rde]\n}")).warnings).toEqual(["4: dot: rde is not a known color."]);
  expect((await drawn('graph {\n a [image="x.png"]\n}')).warnings[0]).toMatch(/^3: .*reads no files/);
});

test("a fence with no graph, too long a one and too slow a one are refused", async () => {
  await expect(drawn("// nothing")).rejects.toThrow("holds no graph");
  await expect(drawn(`graph { ${"a ".repeat(100_000)} }`)).rejects.toThrow("limit of 200000");
  const all = `{ ${Array.from({ length: 150 }, (_, i) => i).join(" ")} }`;
  await expect(drawn(`digraph { ${all} -> ${all} }`, undefined, { timeout: 0.5 })).rejects.toThrow("raise --timeout");
});

test("a LaTeX source draws it too", async () => {
  const value = "\\begin{diagram}[language=dot]\ndigraph { left -> right }\n\\end{diagram}\n";
  const tex = String(await weave({ path: "doc.lts", value }, { fragment: true }));
  expect(tex).toMatch(/pgfpicture.*right/s);
  expect(tex).not.toContain("digraph");
});
