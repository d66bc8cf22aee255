import { expect, test } from "vitest";
import { toScene } from "../../../src/diagram/to-scene.ts";
import { math } from "../../../src/index.ts";

const { raw } = String;

// From pdflatex: \wd of an \hbox at 10 pt. MathJax shrinks its ordinary letters for scripts, where TeX has wider ones.
test.each([
  [raw`a\times b`, 21.79968, 0.02],
  [raw`\eta_x`, 10.00003, 0.6],
  ["x^2+y^2", 32.17117, 0.7],
])("%s is about as wide as TeX sets it", (tex, points, slack) => {
  expect(Math.abs(math(tex).fontSize(10).width - points)).toBeLessThan(slack);
});

test("the box has TeX's height and depth", () => {
  // Parentheses reach 0.75 em up and 0.25 down.
  const formula = math("(x)");
  expect([formula.height, formula.baseline]).toEqual([expect.closeTo(1), expect.closeTo(-0.25)]);
});

test.each([
  raw`\sqrt{x^2+1}`,
  raw`\xrightarrow{\text{a long label}}`,
  raw`\overline{abc}`,
  raw`\boxed{\frac{a}{b}}`,
  raw`\left(\begin{array}{|c|}\hline a\\b\\c\\d\\\hline\end{array}\right)`,
  raw`\text{да}`,
])("the ink of %s fills its box", (tex) => {
  const formula = math(tex);
  expect(formula.path.width).toBeLessThan(formula.width + 0.01);
  expect(formula.path.width).toBeGreaterThan(formula.width * 0.8);
  expect(formula.path.height).toBeLessThan(formula.height + 0.01);
  expect(formula.path.height).toBeGreaterThan(formula.height / 2);
});

test("a number is a formula", () => {
  // A minus sign is 0.778 em wide, and a digit 0.5.
  expect(math(-12).width).toBeCloseTo(1.778);
});

test("the scene keeps the source, and names a missing glyph", () => {
  const { items } = toScene(math(raw`\eta_x`).fc("red"));
  expect(items).toMatchObject([{ kind: "text", isMath: true, text: raw`\eta_x`, paint: { red: 1, green: 0 } }]);
  expect(toScene(math("\\text{\u{10fffd}}")).warnings).toEqual([expect.stringContaining("U+10FFFD")]);
});

test.each([
  [raw`\etaa`, raw`Undefined control sequence \etaa`],
  [raw`\frac{a}{b`, "Missing close brace"],
  ["\frac12", "write each backslash twice"],
  ["a \times b", "write each backslash twice"],
  ["$x$", "leave out the dollar signs"],
  [raw`\color{reed}x`, "reed"],
  [raw`\color{red!600}x`, "not a colour"],
  ["50%", raw`write \%`],
  [raw`\input{secret}`, "Undefined control sequence"],
  [raw`\def\a{\a}\a`, "recursive macro"],
])("%j is refused, and the next formula is unharmed", (tex, message) => {
  expect(() => math(tex)).toThrow(message);
  expect(math(`y\\%${" ".repeat(tex.length)}`).width).toBeCloseTo(0.49 + 0.833);
});

test.each([
  [raw`\newcommand{\R}{\mathbb{R}}\R^2`, raw`\mathbb{R}^2`],
  [raw`\bm{v}`, raw`\boldsymbol{v}`],
  [raw`\textsc{Ab}`, raw`\text{A{\small B}}`],
  [raw`\text{a \textsc{b} \ensuremath{x^2}}`, raw`\text{a {\small B} $x^2$}`],
  [raw`\dag`, raw`\text{†}`],
  [raw`\ket{a}`, raw`|a\rangle`],
])("%s is as wide as %s", (tex, plain) => {
  expect(math(tex).width).toBeCloseTo(math(plain).width, 2);
});

test("a macro that one label defines is unknown to the next", () => {
  math(raw`\def\own{x}\own`);
  expect(() => math(raw`\own`)).toThrow("Undefined control sequence");
});

test("a cell that spans columns is centred over them, and widens them to fit", () => {
  const table = math(raw`\begin{array}{cc}\multicolumn{2}{c}{\textcolor{red}{WWWWWW}}\\ a & b\end{array}`);
  const { glyphs } = toScene(table).items.find(({ paint }) => paint.red === 1);
  const [left, right] = [glyphs[0].x, glyphs.at(-1).x + glyphs.at(-1).advance];
  expect(left).toBeGreaterThan(0);
  expect((left + right) / 2).toBeCloseTo(table.width / 2, 1);
});

test("a colour in a formula holds for its part, and the rest follows fc", () => {
  const { items } = toScene(math(raw`a\textcolor{red!60}{b}c`).fc("blue").opacity(0.5));
  const paints = items.map(({ paint: { red, green, blue, alpha } }) => [red, green, blue, alpha]);
  expect(paints).toEqual([
    [0, 0, 1, 0.5],
    [1, 0.4, 0.4, 0.5],
    [0, 0, 1, 0.5],
  ]);
});

test.each(["{cmyk}{0,.2,.8,.2}", "{HTML}{CC9900}", "{RGB}{204,153,0}"])("a colour can be defined as %s", (colour) => {
  const [{ paint }] = toScene(math(raw`\definecolor{own}${colour}\color{own!100}x`)).items;
  expect(paint).toMatchObject({ red: 0.8, green: 0.6, blue: 0 });
});
