import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { sceneToSvg } from "../../../src/backends/svg/index.ts";
import { ENCODERS } from "../../../src/node/render/formats.ts";
import { openPage } from "../../support/browser.ts";
import { projectRoot } from "../../support/command.ts";
import { difference } from "../../support/pictures.ts";
import { describeWith } from "../../support/tools.ts";
import { FEATURES } from "../scenes.ts";

const SCRIPT = `
import { drawScene } from "./canvas/index.ts";
import { bitmapsIn } from "./shared/painter.ts";
window.draw = async (scene) => {
  const canvas = Object.assign(document.createElement("canvas"), { width: scene.width, height: scene.height });
  const images = new Map();
  for (const bitmap of bitmapsIn([scene])) images.set(bitmap, await createImageBitmap(new Blob([bitmap.bytes])));
  drawScene(canvas.getContext("2d"), scene, { images, createContext: (w, h) => new OffscreenCanvas(w, h).getContext("2d") });
  return canvas.toDataURL();
};`;

describeWith(["chromium"], "in a browser", () => {
  test("the canvas, and SVGs that share a page, agree with the PNG on every feature", async () => {
    const stdin = { contents: SCRIPT, resolveDir: join(projectRoot, "src", "backends") };
    const { outputFiles } = await build({ stdin, bundle: true, write: false });
    const { page } = await openPage("about:blank");
    await page.setContent(
      Object.values(FEATURES)
        .map((scene) => `<p>${sceneToSvg(scene, { inline: true })}</p>`)
        .join(""),
    );
    await page.addScriptTag({ content: outputFiles[0].text });
    for (const [i, [name, scene]] of Object.entries(FEATURES).entries()) {
      const expected = await ENCODERS.png.encode([scene], {});
      const canvas = await page.evaluate((data) => window.draw(data), scene);
      const svg = await page.locator("svg").nth(i).screenshot();
      expect(await difference(scene, [expected, canvas]), `${name} on the canvas`).toBeLessThan(0.005);
      expect(await difference(scene, [expected, svg]), `${name} as SVG`).toBeLessThan(0.005);
    }
    expect(await page.evaluate(() => window.find("ab c"))).toBe(true);
  });
});
