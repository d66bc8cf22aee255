import { expect, test } from "vitest";
import { deckPasses, handoutPasses } from "../../../src/document/passes.ts";
import { eachNode } from "../../../src/document/tree.ts";
import { sketch, treeAfter } from "../../support/tree.ts";

const r = String.raw;

async function formulaAfter(passes, tex) {
  const { tree } = await treeAfter(passes, `$$${tex}$$`);
  let value = "";
  eachNode(tree, (node) => {
    if (node.type === "formula") value = node.value;
  });
  return [value.replaceAll(" ", ""), tree.children[0].stepCount];
}

test.each([
  [r`a \pause + b \pause + c`, r`a \uncover<2->{+ b} \uncover<3->{+ c}`, 3],
  [r`a &= b \\ \pause c &= d`, r`a &= b \\ \uncover<2->{c} &{}\uncover<2->{= d}`, 2],
  [r`\uncover<2>{a & b \\[1ex] c}`, r`\uncover<2>{a} & {}\uncover<2>{b} \\[1ex] \uncover<2>{c}`, 2],
  [r`\frac{a \pause b}{c}`, r`\frac{a \uncover<2->{b}}{\uncover<2->{c}}`, 2],
  [r`\pause \sqrt{a \pause b}`, r`\uncover<2->{\sqrt{\uncover<2->{a} \uncover<3->{b}}}`, 3],
  [r`\pause \begin{pmatrix} a & b \end{pmatrix}`, r`\uncover<2->{\begin{pmatrix} a & b \end{pmatrix}}`, 2],
  [r`\left( a \pause b \right) c`, r`\left( a \uncover<2->{b} \right) \uncover<2->{c}`, 2],
  [
    r`\begin{array}{c} \pause a \\ \hline b \end{array}`,
    r`\begin{array}{c} \uncover<2->{a} \\ \hline \uncover<2->{b} \end{array}`,
    2,
  ],
  [r`x \pause ^2 y`, r`x^{\uncover<2->{2}} \uncover<2->{y}`, 2],
  [r`x^\uncover<2>{2}`, r`x^{\uncover<2>{2}}`, 2],
  [r`a \pause b \tag{1}`, r`a \uncover<2->{b} \tag{1}`, 2],
  [r`\uncover<+->{a} \visible<+->{b} \invisible<2>{c}`, r`a \uncover<2->{b} \uncover<1,3->{c}`, 2],
  [r`\onslide<3-> a \onslide b`, r`\uncover<3->{a} b`, 3],
  [r`\alt<2>{a}{b}`, r`\only<2>{a} \only<1,3->{b}`, 2],
  [r`\temporal<2>{a}{b}{c}`, r`\only<1>{a} \only<2>{b} \only<3->{c}`, 2],
  [r`\alert<2->{a}`, r`\only<2->{\alert{a}} \only<1>{a}`, 2],
  [r`\alpha <2, \beta> 1 \\pause`, r`\alpha <2, \beta> 1 \\pause`, 1],
])("%s", async (written, expected, stepCount) => {
  expect(await formulaAfter(deckPasses, written)).toEqual([expected.replaceAll(" ", ""), stepCount]);
});

test("a pause in a formula holds back what follows the formula", async () => {
  const { tree } = await treeAfter(deckPasses, "$a \\pause b$ c\n\nd");
  expect(sketch(tree)).toBe("frame/2(formula c<2->, d<2->)");
});

test("paper gets plain TeX, as at the last step", async () => {
  const [value] = await formulaAfter(handoutPasses, r`\only<1>{a} \uncover<1>{b} \pause c`);
  expect(value).toBe(r`\phantom{b}c`);
});

test.each([
  [r`\alt<2>{a}`, "lacks an argument"],
  [`${r`\alert<2>{`.repeat(40)}a${"}".repeat(40)}`, "nest at most"],
])("a faulty step is refused at its line (%#)", async (tex, reason) => {
  await expect(treeAfter(deckPasses, `a\n\n$${tex}$`)).rejects.toMatchObject({
    line: 3,
    reason: expect.stringContaining(reason),
  });
});
