import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { drawCharacter } from "../../../src/diagram/text/draw-character.ts";
import { toScene } from "../../../src/diagram/to-scene.ts";
import { alignedText, baselineText, deg, hcat, text, topLeftText, vcat } from "../../../src/index.ts";

/** Left, bottom, right and top of the envelope. */
const edges = (d) => [-d.support(-1, 0), -d.support(0, -1), d.support(1, 0), d.support(0, 1)];
const near = (numbers) => numbers.map((n) => expect.closeTo(n, 6));
const styles = { regular: (t) => t, italic: (t) => t.italic(), bold: (t) => t.bold(), both: (t) => t.bold().italic() };

describe("measurement", () => {
  // From pdflatex: \wd of an \hbox in 10 pt Latin Modern, T1. The words have kerning pairs and a ligature.
  test.each([
    ["sans", "regular", 75.98712],
    ["sans", "italic", 75.98712],
    ["sans", "bold", 83.38734],
    ["sans", "both", 83.38734],
    ["serif", "regular", 80.97136],
    ["serif", "italic", 81.8784],
    ["serif", "bold", 93.102],
    ["serif", "both", 94.74327],
    ["mono", "regular", 83.99976],
    ["mono", "both", 83.99976],
  ])("%s %s is as wide as TeX sets it", (font, style, points) => {
    const label = styles[style](text("AVATAR office To").font(font)).fontSize(10);
    expect(label.width / points).toBeCloseTo(1, 2.7);
  });

  test("the origin is where each constructor says", () => {
    // Two typewriter cells of 0.525 em, on a line that reaches 0.9 up and 0.3 down.
    const box = (label) => edges(label.font("mono"));
    expect(box(text("ab"))).toEqual(near([-0.525, -0.6, 0.525, 0.6]));
    expect(box(baselineText("ab"))).toEqual(near([0, -0.3, 1.05, 0.9]));
    expect(box(topLeftText("ab"))).toEqual(near([0, -1.2, 1.05, 0]));
    expect(box(alignedText(1, 0, "ab"))).toEqual(near([-1.05, 0, 0, 1.2]));
  });

  test("the trace and the query are the box", () => {
    const label = text("ab").font("mono").rotate(deg(90));
    expect(label.snugL().support(1, 0)).toBeCloseTo(1.2);
    expect([label.sample([0.55, 0.5]), label.sample([0.5, 0.55])]).toEqual([true, false]);
  });

  test("the baseline follows size and position", () => {
    expect(text("g").fontSize(2).translateY(5).baseline).toBeCloseTo(5 - 0.6);
    expect(edges(text("a\nb").alignBaseline().fontSize(2))[3]).toBeCloseTo(1.8);
  });

  test("a font setting acts as if it came first", () => {
    const late = text("word").fc("red").alignL().scale(2).frame(1).bold().font("serif");
    const early = text("word").bold().font("serif").fc("red").alignL().scale(2).frame(1);
    expect(toScene(late)).toEqual(toScene(early));
    expect(late.width).toBeGreaterThan(text("word").scale(2).frame(1).width);
  });

  test("a slanted letter's overhang is not cut off the canvas", () => {
    const { items, width } = toScene(text("f").font("serif").italic(), { height: 120 });
    const [{ transform, glyphs }] = items;
    const xs = glyphs[0].outline.coordinates.filter((_, i) => i % 2 === 0).map((x) => x * transform[0] + transform[4]);
    expect(Math.max(...xs) - width).toBeLessThan(0.1);
    expect(width).toBeGreaterThan(40);
  });

  test("as a path it has the letters' own outline", () => {
    // Knuth's capitals are 250/36 pt high at 10 pt.
    const { path } = baselineText("H").fontSize(10).translateY(1);
    expect(edges(path)[1]).toBeCloseTo(1);
    expect(path.height).toBeCloseTo(250 / 36, 1);
    const ring = text("o").path.center();
    expect([ring.contains([0, 0]), ring.contains([ring.width / 2 - 0.02, 0])]).toEqual([false, true]);
  });
});

describe("lines", () => {
  test("a newline is the same as stacking", () => {
    const starts = (d) => toScene(d).items.map(({ text, transform }) => [text, transform.map((n) => n.toFixed(6))]);
    expect(starts(text("one\r\nthree")).sort()).toEqual(starts(vcat([text("one"), text("three")])).sort());
    expect(text("a\nb\nc").lineHeight(2).height).toBeCloseTo(5.2);
  });

  test.each([
    ["left", 0],
    ["center", 52.5],
    ["right", 105],
  ])("aligned %s", (align, x) => {
    const { items } = toScene(text("ooo\no").font("mono").textAlign(align), { height: 240 });
    expect(items[1].transform[4]).toBeCloseTo(x);
  });

  test.each([
    ["aaa bb cc ddd", 6, ["aaa bb", "cc ddd"]],
    ["well-known", 7, ["well-", "known"]],
    ["a 10\u00a0kg", 5, ["a", "10\u00a0kg"]],
    ["say (no) !", 8, ["say", "(no) !"]],
    ["hy\u00adphen\u00adation", 7, ["hyphen-", "ation"]],
    ["a unbreakable b", 4, ["a", "unbreakable", "b"]],
    ["a\n\n  b c", 3, ["a", "", "  b", "c"]],
  ])("%j wraps in %i columns", (words, columns, lines) => {
    expect(
      text(words)
        .font("mono")
        .fontSize(2)
        .wrap(columns * 1.05).lines,
    ).toEqual(lines);
  });

  test("fitting finds the largest size", () => {
    // In a 6.3 by 5 box, two lines of 6 cells allow size 2; three lines would allow only 5 / 3.6.
    const fitted = text("aaa bb cc ddd").font("mono").fit(6.3, 5);
    expect(fitted.lines).toEqual(["aaa bb", "cc ddd"]);
    expect([fitted.width, fitted.height]).toEqual(near([6.3, 4.8]));
  });

  test("fitted text keeps every word, stays in its box, and touches it", () => {
    const words = fc.array(fc.string({ unit: fc.constantFrom(..."AVTfiom"), minLength: 1 }), { minLength: 1 });
    const side = fc.integer({ min: 1, max: 40 });
    const property = fc.property(words, side, side, (list, width, height) => {
      const fitted = text(list.join(" ")).fit(width, height);
      expect(fitted.lines.join(" ")).toBe(list.join(" "));
      expect(Math.max(fitted.width / width, fitted.height / height)).toBeCloseTo(1, 6);
    });
    fc.assert(property, { seed: 2 });
  });
});

describe("characters", () => {
  test.each(["sans", "serif", "mono"])("%s covers European alphabets and common symbols in every style", (font) => {
    const sample = "Łódź İş Ő ș Việt ß œ Ελλάδα ἀρχή Україна ґ Њ € “–” … ≤ ≠ ∞ ∀ ℝ → ⇒ ↦ ✓ ✗ ★ ┌─┐ 𝒜";
    const labels = Object.values(styles).map((style) => style(text(sample).font(font)));
    expect(toScene(vcat(labels)).warnings).toEqual([]);
  });

  test("every typewriter character is one cell, and tabs go to stops", () => {
    expect(text("ffi→✓─").font("mono").width).toBeCloseTo(6 * 0.525);
    expect(text("a\tb\t\tabcd\tc").lines).toEqual(["a   b       abcd    c"]);
  });

  test("accents and invisible characters take no room", () => {
    expect(text("x\u0304\u200d\ufe0f").width).toBe(text("x").width);
    expect(toScene(text("e\u0301"))).toEqual(toScene(text("é")));
  });

  test("a missing glyph is a box, and is named once", () => {
    const { warnings, items } = toScene(hcat([text("\u{10fffd}"), text("a\u{10fffd}\u0007")]));
    expect(warnings).toEqual([expect.stringContaining("U+10FFFD"), expect.stringContaining(" U+0007,")]);
    expect(items.find((item) => item.text === "\u{10fffd}").glyphs[0].outline.verbs).toBe("MLLLZMLLLZ");
  });

  test("any string draws", () => {
    const property = fc.property(fc.string({ unit: "binary" }), (words) => {
      const { width, height } = toScene(text(words).wrap(3));
      expect(width * height).toBeGreaterThan(0);
    });
    fc.assert(property, { seed: 3 });
  });

  test("one character can be drawn for TeX", () => {
    const { scene, depth } = drawCharacter("р", { family: "mono", bold: false, italic: false });
    expect(scene.width).toBe(0.525);
    expect(depth).toBeCloseTo(0.222, 2);
    expect(scene.items.map((item) => item.kind)).toEqual(["path"]);
    expect(drawCharacter("漢")).toBeUndefined();
  });
});

test.each([
  [() => text(undefined), "text: expected a string, but got undefined"],
  [() => text("a").font("sarif"), 'did you mean "serif"?'],
  [() => text("a").font("Helvetica"), "loadFont(file)"],
  [() => text("a").fontSize(0), "fontSize: expected a number above 0"],
  [() => text("a").fontSize("large"), "always in local units"],
  [() => text("a").textAlign("middle"), 'one of "left", "center", "right"'],
])("bad input is refused: %#", (call, message) => {
  expect(call).toThrow(message);
});
