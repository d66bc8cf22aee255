import { expect, test } from "vitest";
import { toScene } from "../../../src/diagram/to-scene.ts";
import { text } from "../../../src/index.ts";
import { describeWith } from "../../support/tools.ts";

const FONTS = ["font:Noto Sans CJK SC", "font:Noto Sans Arabic", "font:Noto Sans Devanagari", "font:Noto Color Emoji"];
const glyphsOf = (words) => toScene(text(words)).items[0].glyphs;

describeWith(FONTS, "labels in scripts that our fonts lack", () => {
  test("take the system's fonts, and an emoji keeps its colours", () => {
    const { warnings, items } = toScene(text("中文 한국어 مرحبا नमस्ते 🎉"));
    expect([warnings, items.map(({ kind }) => kind)]).toEqual([[], ["text", "image"]]);
  });

  test("run from right to left where the script does", () => {
    expect(glyphsOf("a אב 12 b").map((glyph) => glyph.text)).toEqual(["a", " ", "1", "2", " ", "ב", "א", " ", "b"]);
  });

  test("are shaped: Arabic letters join, and Devanagari makes one glyph of a conjunct", () => {
    expect(text("سسس").width).toBeLessThan(2.7 * text("س").width);
    expect(glyphsOf("क्ष")).toHaveLength(1);
  });
});
