import { build } from "esbuild";
import { expect, test } from "vitest";
import { projectRoot } from "../../support/command.ts";
import { svg } from "./support.ts";

/** Bundles a page that draws an SVG's bytes with one of the library's functions. */
async function page(name) {
  const contents = `import { renderSvg, ${name} } from "./dist/browser/index.js"; page.draw = (bytes) => renderSvg(${name}(bytes));`;
  const options = { bundle: true, format: "esm", write: false, metafile: true, logLevel: "silent" };
  const { outputFiles, metafile } = await build({ stdin: { contents, resolveDir: projectRoot }, ...options });
  const loaded = {};
  new Function("page", outputFiles[0].text)(loaded);
  const assets = Object.keys(Object.values(metafile.outputs)[0].inputs).filter((path) => path.includes("dist/assets/"));
  return { assets, draw: () => loaded.draw(new TextEncoder().encode(svg('<text y="20">Words</text>'))) };
}

test("svgImage works in a browser bundle", async () => {
  expect((await page("svgImage")).draw()).toContain("Words");
});

test("image carries neither the reader nor the fonts there, and says what to write", async () => {
  const { assets, draw } = await page("image");
  expect(assets).toEqual([]);
  expect(draw).toThrow("write svgImage(bytes)");
});
