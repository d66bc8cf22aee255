import fc from "fast-check";
import { expect, test } from "vitest";
import { toScene } from "../../src/diagram/to-scene.ts";
import { paletteOf } from "../../src/scene/xcolor.ts";
import { ANGULAR, columnsOf } from "../../src/strings/curves.ts";
import { toDiagram } from "../../src/strings/picture/draw.ts";
import { colouredCategories, regionsOf } from "../../src/strings/regions.ts";
import { toTikz } from "../../src/strings/tikz/write.ts";
import { ADJUNCTION, coloured, compile, drawingOf, ZIGZAG } from "./scripts.ts";

const runs = (numRuns) => ({ seed: 6, numRuns: numRuns * Number(process.env.FUZZ ?? 1) });
const setting = { expand: String, palette: paletteOf(""), warn() {} };
const token = fc.oneof(
  fc.constantFrom(
    ..."define category functor natural transformation draw source: target: shape: f: n: F G T C D unit counit mu".split(
      " ",
    ),
  ),
  fc.constantFrom(...'&[]{}"%$,\\\n\r', "\\\\"),
  fc.string({ unit: "binary", maxLength: 3 }),
);

test("a damaged script gives drawings or faults that point into it", () => {
  const words = `${coloured(ADJUNCTION)}\ndraw a [x=1cm]\n${ZIGZAG}`.split(" ");
  const edits = fc.array(fc.tuple(fc.nat(words.length), fc.nat(2), fc.array(token, { maxLength: 4 })), {
    maxLength: 4,
  });
  const property = fc.property(edits, (changes) => {
    const damage = (list, [fromEnd, removed, added]) => list.toSpliced(-fromEnd, removed, ...added);
    const text = changes.reduce(damage, words).join(" ");
    const { drawings, faults } = compile(text);
    for (const drawing of drawings) expect(toTikz(drawing)).not.toMatch(/NaN|undefined/);
    for (const { at } of faults) expect(at.column).toBeLessThanOrEqual(text.split("\n")[at.line - 1].length + 1);
  });
  fc.assert(property, runs(2000));
});

/** Scripts that compose: each step adds a unit or a counit where it can, and spaces the strings anew. */
const script = fc
  .array(fc.tuple(fc.nat(20), fc.boolean(), fc.nat(255)), { minLength: 1, maxLength: 6 })
  .map((steps) => {
    const row = ["F"];
    const lines = steps.map(([choice, grows, gaps]) => {
      const at = 2 * (choice % Math.ceil(row.length / 2));
      const cells = [...row];
      const shrinks = !grows && at > 0;
      cells.splice(...(shrinks ? [at - 1, 2, "counit"] : [at, 0, "unit"]));
      row.splice(...(shrinks ? [at - 1, 2] : [at, 0, "F", "G"]));
      const spaced = row.map((id, index) => ((gaps >> index) & 1 ? `& ${id}` : id));
      return `n: ${cells.join("&")} \\\\ f: ${spaced.join("&")} \\\\`;
    });
    return lines.join("\n");
  });

test("the regions of a drawing are closed, and tile its frame", () => {
  const property = fc.property(script, (lines) => {
    const drawing = drawingOf(`draw a ${lines}`, coloured(ADJUNCTION));
    const [first, last] = columnsOf(drawing.wires);
    const loops = colouredCategories(drawing).flatMap((each) =>
      regionsOf(each, drawing, ANGULAR, [first - 1, last + 1]),
    );
    for (const loop of loops) expect(loop.at(-1)[3]).toEqual(loop[0][0]);
    const area = loops.flat().reduce((sum, [a, , , b]) => sum + (a.x * b.y - b.x * a.y) / 2, 0);
    expect(area).toBeCloseTo((last - first + 2) * -drawing.bottom);
  });
  fc.assert(property, runs(200));
});

test("any options give a picture", () => {
  const key = fc.constantFrom(
    "x",
    "y",
    "scale",
    "yscale",
    "line width",
    "inner sep",
    "minimum size",
    "rounded corners",
    "opacity",
    "pos",
    "fill",
    "shape",
    "constructor",
  );
  const value = fc.constantFrom(
    "",
    "0",
    "-1",
    "1e999",
    ".",
    "0.06",
    "1pt",
    "-2cm",
    "999pt",
    "red!500",
    "red!",
    "coordinate",
    "toString",
  );
  const options = fc.array(
    fc.tuple(key, value).map((pair) => pair.join("=")),
    { maxLength: 3 },
  );
  const property = fc.property(script, options, (lines, list) => {
    const text = `draw a [${list}] ${lines.replace(/unit|F(?= \\)/g, `$& [${list}]`)}`;
    const { width, height } = toScene(toDiagram(drawingOf(text, coloured(ADJUNCTION)), setting));
    expect(width * height).toBeGreaterThan(0);
  });
  fc.assert(property, runs(60));
});
