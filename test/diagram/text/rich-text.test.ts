import { expect, test } from "vitest";
import { toScene } from "../../../src/diagram/to-scene.ts";
import { math, richText, text } from "../../../src/index.ts";

const raw = String.raw;
const styleOf = ({ isMath, typeface: { family, bold, italic } }) =>
  isMath ? "$" : `${family === "mono" ? "`" : ""}${bold ? "b" : ""}${italic ? "i" : ""}`;
const runsOf = (label) =>
  toScene(label)
    .items.map((item) => `${styleOf(item)}[${item.text}]`)
    .join("");

test.each([
  ["a *b* **c** ***d***", "[a ]i[b]b[c]bi[d]"],
  ["**a *b* c**", "b[a ]bi[b]b[ c]"],
  ["`a*b*` and $c*d*$", "`[a*b*][ and ]$[c*d*]"],
  ["$5 or $6, 2 * 3 * 4", "[$5 or $6, 2 * 3 * 4]"],
  [raw`\*a\* \$b\$ *open`, "[*a* $b$ *open]"],
])("%s is read as %s", (markup, runs) => {
  expect(runsOf(richText(markup))).toBe(runs);
});

test("text stays literal", () => {
  expect(runsOf(text("*a* $b$"))).toBe("[*a* $b$]");
});

test("words and formulas follow one another on one baseline", () => {
  const label = richText("area $r^2$");
  expect(label.width).toBeCloseTo(text("area ").width + math("r^2").width);
  const [words, formula] = toScene(label).items;
  expect(formula.transform[5]).toBeCloseTo(words.transform[5]);
});

test("it wraps between words, and never inside a formula", () => {
  expect(richText("one *two three* $a + b + c$, four").wrap(4.5).lines).toEqual([
    "one two",
    "three",
    "$a + b + c$,",
    "four",
  ]);
});

test("a tall formula makes room for itself, also where the text is fitted", () => {
  const tex = raw`\displaystyle\int_0^1`;
  expect(richText(`a\n$${tex}$\nb`).height).toBeCloseTo(2.4 + math(tex).height);
  expect(richText(`$${tex}$`).fit(9, 1).height).toBeCloseTo(1);
});

test("bad TeX is refused at once", () => {
  expect(() => richText(raw`a $\etaa$`)).toThrow(/bad TeX in richText.*Undefined control sequence/);
});
