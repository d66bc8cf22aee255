import { expect, test } from "vitest";
import { UNIT_COMMANDS } from "../../src/scene/siunitx.ts";
import { woven } from "../write/html/woven.ts";

const MARKS = { power: "^", index: "_", unknown: "?", space: " " };
const shown = (name, given, options = "") =>
  UNIT_COMMANDS.get(name)(() => given.shift(), options)
    .map(({ kind, text }) => (MARKS[kind] ?? "") + text)
    .join("");
const body = async (source) => {
  const { html, warnings } = await woven(source, { fragment: true });
  return {
    html: html
      .replace(/<style[\s\S]*/, "")
      .replaceAll("\u00a0", " ")
      .trim(),
    warnings,
  };
};

test.each([
  ["num", ["1234"], "1234"],
  ["num", ["1234567,89012"], "1 234 567.890 12"],
  ["num", ["-.5e-03"], "−0.5×10^−3"],
  ["num", ["e6"], "10^6"],
  ["num", ["1.2(3)"], "1.2(3)"],
  ["num", ["2 +- 1 e3"], "(2±1)×10^3"],
  ["numlist", ["1;2;3"], "1, 2 and 3"],
  ["ang", ["12;;5"], "12°5″"],
  ["si", ["\\kilo\\gram\\metre\\per\\square\\second"], "kg m s^−2"],
  ["unit", ["\\uF\\per\\cm\\cubed"], "µF cm^−3"],
  ["unit", ["kg.m/s^{2}"], "kg m/s^2"],
  ["unit", ["\\kilo\\metre/\\hour"], "km/h"],
  ["unit", ["\\micro m"], "µm"],
  ["unit", ["\\watt\\of{el}\\tothe{4}"], "W_el^4"],
  ["SI", ["90", "\\degree"], "90°"],
  ["qty", ["20", "\\degreeCelsius"], "20 °C"],
  ["qty", ["3 \\pm 1", "\\%"], "(3±1) %"],
  ["SIrange", ["1", "5", "\\ms"], "1 ms to 5 ms"],
])("\\%s of %j", (name, given, expected) => {
  expect(shown(name, given)).toBe(expected);
});

test("per-mode=symbol writes a stroke", () => {
  expect(shown("unit", ["\\joule\\per\\mole\\per\\kelvin"], "per-mode=symbol")).toBe("J/(mol K)");
});

test("in prose a quantity is words", async () => {
  expect(await body("It falls at \\SI{9.81}{\\metre\\per\\second\\squared}.")).toEqual({
    html: "<p>It falls at 9.81 m s<sup>−2</sup>.</p>",
    warnings: [],
  });
});

test("an unknown unit keeps its name, with a warning", async () => {
  expect(await body("Run \\qty{2}{\\furlong}.")).toEqual({
    html: "<p>Run 2 furlong.</p>",
    warnings: ["1:5: only TeX knows \\furlong, so its name is shown"],
  });
});

const glyphs = async (tex, head = "") => {
  const { html, warnings } = await body(`${head}$${tex}$`);
  expect(warnings).toEqual([]);
  return html.match(/(?<=href="#MJX-\d+-)[^"]+/g);
};

test.each([
  ["\\qty{3e8}{\\m\\per\\s}", "3\\times10^{8}\\,\\mathrm{m}\\,\\mathrm{s}^{-1}"],
  ["\\text{at \\SI{5}{\\kilo\\ohm}}", "\\text{at }5\\,\\mathrm{k}\\Omega"],
])("in a formula %s is %s", async (tex, plain) => {
  expect(await glyphs(tex)).toEqual(await glyphs(plain));
});

test("the author's own \\unit, and the \\qty of physics, come first", async () => {
  expect(await glyphs("\\unit", "\\newcommand{\\unit}{e}\n\n")).toEqual(await glyphs("e"));
  const physics = "---\nheader-includes: \\usepackage{physics}\n---\n\n";
  expect(await glyphs("\\qty(x)", physics)).toEqual(await glyphs("(x)"));
});
