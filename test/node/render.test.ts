import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { loadImage } from "@napi-rs/canvas";
import { expect, onTestFinished, test, vi } from "vitest";
import { animate } from "../../src/diagram/animation/index.ts";
import { circle, hcat, rect } from "../../src/index.ts";
import { renderBytes, renderFile, renderString } from "../../src/node/index.ts";
import { scratch } from "../support/scratch.ts";
import { compileTex, pdfPages } from "../support/tex.ts";
import { describeWith, mustRun } from "../support/tools.ts";

const wide = rect(2, 1).fc("red").lw("none");
const moving = animate(1, (progress) => wide.translateX(2 * progress));

function warnings() {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return warn.mock.calls;
}

test.each([
  [{ width: 100 }, [100, 50]],
  [{ height: 100 }, [200, 100]],
  [{ width: 90, height: 120 }, [90, 120]],
  [{}, [400, 200]],
])("the size %j gives %j pixels", async (size, expected) => {
  const { width, height } = await loadImage(await renderBytes("png", wide, size));
  expect([width, height]).toEqual(expected);
});

test("a file holds what the in-memory twins give, whatever the case of its extension", async () => {
  const path = join(scratch(), "a.SVG");
  expect(await renderFile(pathToFileURL(path), wide, { title: "Wide" })).toEqual([path]);
  expect(readFileSync(path, "utf8")).toBe(await renderString("svg", wide, { title: "Wide" }));
  expect(readFileSync(path)).toEqual(await renderBytes("svg", wide, { title: "Wide" }));
});

test("a diagram with steps shows its last", async () => {
  const svg = await renderString("svg", hcat([circle(1).fc("red").only(1), circle(1).fc("blue").uncover("2-")]));
  expect([svg.includes("#ff0000"), svg.includes("#0000ff")]).toEqual([false, true]);
});

test("an animation goes to numbered files on one steady canvas", async () => {
  const paths = await renderFile(join(scratch(), "f.svg"), moving, { width: 40, fps: 2 });
  expect(paths.map((path) => basename(path))).toEqual(["f-001.svg", "f-002.svg", "f-003.svg"]);
  const svgs = paths.map((path) => readFileSync(path, "utf8"));
  expect(svgs.map((svg) => /viewBox="(.*?)"/.exec(svg)[1])).toEqual(Array(3).fill("0 0 40 10"));
  expect(svgs.map((svg) => /d="M(\d+)/.exec(svg)[1])).toEqual(["20", "30", "40"]);
});

test("lower quality makes a smaller JPEG", async () => {
  const [low, high] = await Promise.all([10, 100].map((quality) => renderBytes("jpg", circle(1), { quality })));
  expect(low.length).toBeLessThan(high.length / 2);
});

test("flattened transparency is mentioned once for all pages", async () => {
  const said = warnings();
  await renderString("ps", [wide.opacity(0.5), wide.opacity(0.2)], { width: 20 });
  expect(said).toEqual([[expect.stringContaining("flattened")]]);
});

test.each([
  ["a.sgv", wide, {}, /extension of .*a\.sgv is not one of the formats svg, pdf/],
  ["a.png", wide, { width: 30_000 }, /30,000 by 15,000 is past the limit of 250 megapixels/],
  ["a.webp", wide, { width: 20_000, height: 10 }, /limit of 16,383 a side/],
  ["a.tex", wide, { width: 20_000 }, /TeX cannot measure/],
  ["a.svg", wide, { width: -1 }, /width must be a number from/],
  ["a.svg", wide, { widht: 1 }, /only the options width, height/],
  ["a.svg", [], {}, /array is empty/],
  ["a.svg", [wide, wide.path], {}, /picture 2: expected a diagram/],
  ["a.gif", moving.stretch(1000), {}, /limit of 10000 frames/],
  ["no/a.svg", wide, {}, /its folder does not exist/],
])("%s is refused, and nothing is written: %#", async (name, picture, options, message) => {
  const dir = scratch();
  await expect(renderFile(join(dir, name), picture, options)).rejects.toThrow(message);
  expect(readdirSync(dir)).toEqual([]);
});

test("memory holds one file only", async () => {
  await expect(renderBytes("png", [wide, wide])).rejects.toThrow("png holds one picture, not 2");
  await expect(renderString("png", wide)).rejects.toThrow("use renderBytes");
});

describeWith(["identify"], "GIF", () => {
  const identify = async (picture, options, format) =>
    mustRun(
      ["identify", ...format, "a.gif"],
      scratch({ "a.gif": await renderBytes("gif", picture, { width: 40, ...options }) }),
    );

  test("an endless loop lasts as long as its animation, at any frame rate", async () => {
    const delays = (await identify(moving, { fps: 30 }, ["-format", "%T "])).trim().split(" ");
    expect([delays.length, delays.reduce((sum, delay) => sum + Number(delay), 0)]).toEqual([30, 100]);
  });

  test("delay, plays and palette can be set", async () => {
    const frames = [circle(1).fc("red"), circle(2).fc("blue")];
    expect(await identify(frames, { delay: 500, colors: 2 }, ["-format", "%T,%k,%w "])).toBe("50,2,40 50,2,40 ");
    const loopCount = async (plays) => {
      const gif = Buffer.from(await renderBytes("gif", frames, { width: 9, plays }));
      return gif.includes("NETSCAPE2.0") ? gif.readUInt16LE(gif.indexOf("NETSCAPE2.0") + 13) : "none";
    };
    expect(await Promise.all([undefined, 1, 3].map(loopCount))).toEqual([0, "none", 2]);
  });
});

describeWith(["pdflatex", "pdftotext", "pdfinfo"], "TeX", () => {
  test("an array is pages, each of its own shape, and one too heavy for TeX comes from a PDF", async () => {
    const said = warnings();
    const dir = scratch();
    await renderFile(join(dir, "my {50%}.tex"), [wide, hcat(Array(10_000).fill(circle(1)))], { width: 100 });
    const [pdf, tex] = readdirSync(dir).sort((a, b) => a.slice(-3).localeCompare(b.slice(-3)));
    expect(said).toEqual([[`warning: the picture has too many shapes for TeX, so TeX will include it from ${pdf}`]]);
    const copy = scratch({ "out.tex": readFileSync(join(dir, tex)), [pdf]: readFileSync(join(dir, pdf)) });
    compileTex(copy);
    expect(pdfPages(copy, "out.pdf")).toHaveLength(2);
    expect(mustRun(["pdfinfo", "out.pdf"], copy)).toMatch(/Page size: +100 x 50 pts/);
  });
});
