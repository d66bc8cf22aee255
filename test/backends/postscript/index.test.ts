import { expect, test, vi } from "vitest";
import { scenesToPostScript } from "../../../src/backends/postscript/index.ts";
import { scratch } from "../../support/scratch.ts";
import { describeWith, mustRun } from "../../support/tools.ts";
import { box, colour, FEATURES, filled, group, RED, scene } from "../scenes.ts";

test("an opaque picture stays vector, with no warning and no paper size", async () => {
  const warn = vi.fn();
  const items = [...FEATURES.linear.items, filled(box(0, 0, 9, 9), colour(0, 0, 0, 0))];
  const eps = await scenesToPostScript([scene(items, 120.5, 90)], { encapsulated: true, warn });
  expect(eps).toMatch(/^%!PS-Adobe-3.0 EPSF-3.0\n.*\n%%BoundingBox: 0 0 121 90\n%%HiResBoundingBox: 0 0 120.5 90\n/);
  expect(eps).not.toMatch(/setpagedevice|ImageType/);
  expect(warn).not.toHaveBeenCalled();
});

test("flattening is announced, and the file stays in short lines of ASCII", async () => {
  const warn = vi.fn();
  const ps = await scenesToPostScript(Object.values(FEATURES), { encapsulated: false, warn });
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("flattened"));
  expect(ps.split("\n").filter((line) => !/^[ -~]{0,255}$/.test(line))).toEqual([]);
});

describeWith(["gs", "pdfinfo"], "PostScript turned into PDF", () => {
  test("keeps its links, whatever they hold", async () => {
    const linked = scene([group({ link: "https://example.org/a) \\é" }, filled(box(0, 0, 9, 9), RED))]);
    const dir = scratch({ "a.ps": await scenesToPostScript([linked], { encapsulated: false, warn() {} }) });
    mustRun(["gs", "-q", "-sDEVICE=pdfwrite", "-o", "a.pdf", "a.ps"], dir);
    expect(mustRun(["pdfinfo", "-url", "a.pdf"], dir)).toContain("https://example.org/a)%20%5C%C3%A9");
  });
});
