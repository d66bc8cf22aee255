import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import fc from "fast-check";
import { openSync } from "fontkit";
import { describe, expect, test } from "vitest";
import { openTypeFace } from "../../src/diagram/text/fonts/open-type-face.ts";
import { PackedFace } from "../../src/diagram/text/fonts/packed-face.ts";
import { outlineSupport } from "../../src/geometry/outline.ts";
import { packageFolders } from "../../src/packaging/licences.ts";
import { projectRoot } from "../support/command.ts";
import { mustRun } from "../support/tools.ts";

describe.each([
  ["sans", "sans-serif-500-roman"],
  ["serif-bold-italic", "serif-700-italic"],
])("the packed font %s", (name, file) => {
  const packed = new PackedFace(name);
  const original = openTypeFace(openSync(join(projectRoot, `node_modules/computer-modern/fonts/cmu-${file}.ttf`)));

  test.each(["AVTWYPLfilaeoy.,- éÅ", "ГАУТЛагоуд., "])("sets words from %s as fontkit does the original", (letters) => {
    const words = fc.string({ unit: fc.constantFrom(...letters), maxLength: 12 }).map((word) => letters[0] + word);
    const property = fc.property(words, (word) => {
      const [ours, theirs] = [packed.shape(word), original.shape(word)];
      expect(ours.width).toBeCloseTo(theirs.width, 9);
      expect(ours.glyphs.map((glyph) => glyph.text)).toEqual(theirs.glyphs.map((glyph) => glyph.text));
    });
    fc.assert(property, { seed: 1 });
  });

  test("keeps the outlines to a thousandth of an em", () => {
    for (const character of "agQ&éЖξ") {
      const [ours, theirs] = [packed, original].map((face) => face.shape(character).glyphs[0].outline);
      for (let angle = 0; angle < 6.3; angle += 0.3) {
        const [a, b] = [ours, theirs].map((outline) => outlineSupport(outline, Math.cos(angle), Math.sin(angle)));
        expect(Math.abs(a - b)).toBeLessThan(0.001);
      }
    }
  });
});

test("Node loads each asset only when it is needed", () => {
  const script = `
    import { createRequire } from "node:module";
    import { math, text } from "lit-diagrams";
    import "lit-diagrams/node";
    const { cache } = createRequire(import.meta.url);
    const loadedBy = (action) => {
      const before = Object.keys(cache).length;
      action();
      return Object.keys(cache).slice(before);
    };
    console.log(JSON.stringify([
      Object.keys(cache),
      loadedBy(() => text("a").font("serif").bold().width),
      loadedBy(() => text("a ✓").wrap(3).width),
      loadedBy(() => math("x")),
    ]));`;
  const stages = JSON.parse(mustRun([process.execPath, "--input-type=module", "-e", script], projectRoot));
  expect(stages.map((files) => files.map((file) => basename(file)))).toEqual([
    ["load-library.cjs"],
    ["serif-bold.json"],
    ["linebreak.cjs", "sans.json", "fallback.json"],
    ["load-mathjax.cjs"],
  ]);
});

test("the licences of fonts and of bundled code are shipped", () => {
  const notices = readFileSync(join(projectRoot, "dist/THIRD-PARTY-LICENSES.txt"), "utf8");
  for (const phrase of ["SIL OPEN FONT LICENSE", "Bitstream Vera", "Apache License", "\nfontkit ", "\nculori "]) {
    expect(notices).toContain(phrase);
  }
});

test("a file belongs to its innermost package", () => {
  const files = ["src/a.ts", "node_modules/@s/p/x.js", "node_modules/a/node_modules/b/y.js", "node_modules/@s/p/z.js"];
  expect(packageFolders(files)).toEqual(["node_modules/@s/p", "node_modules/a/node_modules/b"]);
});
