import { expect, test } from "vitest";
import { difference, disagreements, EVERY_FORMAT, PICTURE_TOOLS, throughFormat } from "../support/pictures.ts";
import { describeWith } from "../support/tools.ts";
import { FEATURES } from "./scenes.ts";

describeWith(PICTURE_TOOLS, "every backend draws every feature alike", () => {
  test.each(EVERY_FORMAT)("%s", async (format) => {
    // Lossy formats blur the colours of thin bands.
    const tolerance = ["jpg", "webp"].includes(format) ? 0.02 : undefined;
    expect(await disagreements(FEATURES, format, { tolerance })).toEqual([]);
  });

  test("the comparison notices one missing item in any picture", async () => {
    const scenes = Object.values(FEATURES).slice(0, 3);
    const cut = scenes.map((scene) => ({ ...scene, items: scene.items.slice(1) }));
    const [whole, partial] = [await throughFormat(scenes, "svg"), await throughFormat(cut, "svg")];
    for (const [i, scene] of scenes.entries()) {
      expect(await difference(scene, [whole[i], partial[i]])).toBeGreaterThan(0.02);
    }
  });
});

for (const engine of ["lualatex", "xelatex"]) {
  describeWith([...PICTURE_TOOLS, engine], `PGF under ${engine}`, () => {
    test("draws every feature alike", async () => {
      expect(await disagreements(FEATURES, "tex", { engine })).toEqual([]);
    });
  });
}
