import { cpSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { build as viteBuild } from "vite";
import { describe, expect, test } from "vitest";
import { openPage, serveFolder } from "../support/browser.ts";
import { projectRoot } from "../support/command.ts";
import { scratch } from "../support/scratch.ts";
import { describeWith } from "../support/tools.ts";

/** A user's project, with the built package installed and nothing else. */
function project(files) {
  const dir = scratch(files);
  for (const name of ["package.json", "dist/browser", "dist/assets"]) {
    cpSync(join(projectRoot, name), join(dir, "node_modules/lit-diagrams", name), { recursive: true });
  }
  return dir;
}

/** Each gives the minified code, and the files that went into it. */
const bundlers = {
  async esbuild(dir) {
    const options = { bundle: true, minify: true, format: "esm", write: false, metafile: true, logLevel: "silent" };
    const { outputFiles, metafile } = await build({ entryPoints: [join(dir, "main.js")], ...options });
    return { code: outputFiles[0].text, files: Object.keys(Object.values(metafile.outputs)[0].inputs) };
  },
  async vite(dir) {
    const options = { write: false, rollupOptions: { input: join(dir, "main.js") } };
    const { output } = await viteBuild({ root: dir, configFile: false, logLevel: "silent", build: options });
    const used = Object.entries(output[0].modules).filter(([, module]) => module.renderedLength > 0);
    return { code: output[0].code, files: used.map(([file]) => file) };
  },
};

describe.each(Object.entries(bundlers))("bundled by %s", (_, bundler) => {
  async function bundle(names, diagram) {
    const main = `import { renderSvg, ${names} } from "lit-diagrams"; globalThis.drawn = renderSvg(${diagram});`;
    const { code, files } = await bundler(project({ "main.js": main }));
    const assets = files.filter((file) => file.includes("dist/assets/")).map((file) => basename(file));
    const page = {};
    new Function("globalThis", code)(page);
    return { assets, gzipped: gzipSync(code).length, svg: page.drawn };
  }

  test("shapes alone carry no assets, and stay under 50 KB gzipped with both renderers", async () => {
    const diagram = '(globalThis.paint = renderCanvas, hcat([circle(1).fc("red"), square(2)]))';
    const { assets, gzipped, svg } = await bundle("renderCanvas, circle, square, hcat", diagram);
    expect(assets).toEqual([]);
    expect(gzipped).toBeLessThan(50_000);
    expect(svg.match(/<path/g)).toHaveLength(2);
  });

  test("text carries fonts and no MathJax", async () => {
    const { assets, svg } = await bundle("text", 'text("one two").wrap(2)');
    expect(assets).toContain("sans.json");
    expect(assets).not.toContain("mathjax.cjs");
    expect(svg).toContain("two");
  });

  test("maths works with nothing from Node", async () => {
    const { assets, svg } = await bundle("math", 'math("x^2")');
    expect(assets).toContain("mathjax.cjs");
    expect(svg).toContain("<path");
  });
});

describeWith(["chromium"], "the browser example", () => {
  test("draws the same curve and caption as SVG and on a canvas, and follows the slider", async () => {
    const dir = project({});
    cpSync(join(projectRoot, "examples/browser"), dir, { recursive: true });
    await viteBuild({ root: dir, configFile: false, logLevel: "silent" });
    const { page, errors } = await openPage(await serveFolder(join(dir, "dist")));

    const inkedShares = () =>
      page.evaluate(async () => {
        const svg = new Image();
        svg.src = `data:image/svg+xml,${encodeURIComponent(document.querySelector("#svg").innerHTML)}`;
        await svg.decode();
        const [a, b] = [svg, document.querySelector("canvas")].map((source) => {
          const context = new OffscreenCanvas(800, 880).getContext("2d");
          context.drawImage(source, 0, 0, 800, 880);
          return context.getImageData(0, 0, 800, 880).data.filter((_, i) => i % 4 === 3);
        });
        const share = (values, isCounted) => values.filter(isCounted).length / values.length;
        return {
          curve: share(b.subarray(0, 800 * 800), (alpha) => alpha > 127),
          caption: share(b.subarray(800 * 820), (alpha) => alpha > 127),
          differing: share(a, (alpha, i) => Math.abs(alpha - b[i]) > 127),
        };
      });

    expect(await page.textContent("svg title")).toBe("Depth 4: 255 segments");
    await page.fill("#depth", "2");
    expect(await page.textContent("svg title")).toBe("Depth 2: 15 segments");
    const { curve, caption, differing } = await inkedShares();
    // 15 segments, each a cell long and 0.4 of a cell wide, among 16 cells.
    expect(curve).toBeCloseTo((15 * 0.4) / 16, 1);
    expect(caption).toBeGreaterThan(0.02);
    expect(differing).toBeLessThan(0.002);
    expect(errors).toEqual([]);
  });
});
