import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { toScene } from "../../src/diagram/to-scene.ts";
import { text } from "../../src/index.ts";
import { loadFont } from "../../src/node/load-font.ts";
import { loadedFiles } from "../../src/node/loaded-files.ts";
import { projectRoot } from "../support/command.ts";
import { scratch } from "../support/scratch.ts";

const dejaVu = (name) => join(projectRoot, `node_modules/dejavu-fonts-ttf/ttf/DejaVu${name}.ttf`);

test("a loaded font has its own measurements, and its file is noted", () => {
  const label = text("abc").font(loadFont(pathToFileURL(dejaVu("SansMono"))));
  // DejaVu Sans Mono has 2048 units to the em, cells of 1233, and lines of 1901 + 483.
  expect([label.width, label.height]).toEqual([expect.closeTo((3 * 1233) / 2048), expect.closeTo(2384 / 2048)]);
  expect(toScene(label).items[0].typeface.family).toBe("DejaVu Sans Mono");
  expect(loadedFiles).toContain(dejaVu("SansMono"));
});

test("WOFF2 is read, with kerning", () => {
  const font = loadFont(join(projectRoot, "node_modules/computer-modern/fonts/cmu-serif-500-roman.woff2"));
  // pdflatex makes it 13.88887 pt at 10 pt.
  expect(text("AV").font(font).width).toBeCloseTo(1.389, 2);
});

test("it shapes scripts that the bundled fonts lack, and borrows what it lacks itself", () => {
  const { items, warnings } = toScene(text("שלום 𝒜").font(loadFont(dejaVu("Sans"))));
  expect(warnings).toEqual([]);
  expect(items[0].glyphs.map((glyph) => glyph.text).join("")).toContain("םולש");
});

test("bold needs a file of its own", () => {
  const family = loadFont(dejaVu("Serif"), { bold: dejaVu("Serif-Bold") });
  expect(text("a").font(family).bold().width).toBeGreaterThan(text("a").font(family).width);
  expect(() => text("a").font(family).italic()).toThrow("loadFont(file, { italic: file })");
});

test("errors name the file", () => {
  const dir = scratch({ "notes.ttf": "not a font", "cut.ttf": readFileSync(dejaVu("Serif")).subarray(0, 5000) });
  const lost = join(dir, "lost.ttf");
  expect(() => loadFont(lost)).toThrow(`cannot load the font ${lost}: there is no such file`);
  expect(() => loadFont(dir)).toThrow("it is a folder");
  expect(() => loadFont(join(dir, "notes.ttf"))).toThrow("notes.ttf: it is damaged, or is not");
  expect(() => loadFont(join(dir, "cut.ttf"))).toThrow("cut.ttf: it is damaged, or is not");
  expect(() => loadFont()).toThrow("expected a path or a file URL");
});
