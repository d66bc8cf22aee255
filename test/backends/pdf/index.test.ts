import { expect, test } from "vitest";
import { scenesToPdf } from "../../../src/backends/pdf/index.ts";
import { scratch } from "../../support/scratch.ts";
import { pdfPages, squeeze } from "../../support/tex.ts";
import { describeWith, mustRun, spawn } from "../../support/tools.ts";
import { BLUE, bitmap, FEATURES, image, linear, RED, scene, text } from "../scenes.ts";

describeWith(["pdftotext", "pdfinfo", "gs"], "PDF", () => {
  test("text can be searched on each page, in a gradient too, and past one font's 256 glyphs", async () => {
    const many = String.fromCodePoint(...Array.from({ length: 300 }, (_, i) => 0x4e00 + i));
    const pages = [
      scene([text("one (λ) 𝄞", [12, 0, 0, 12, 5, 40])]),
      scene([text("two", [12, 0, 0, 12, 5, 40], linear([0, 0], [50, 0], [RED, BLUE]))]),
      scene([text(many, [10, 0, 0, 10, 5, 40])], 2000),
    ];
    expect(pdfPages(scratch({ "a.pdf": await scenesToPdf(pages) }), "a.pdf").map(squeeze)).toEqual([
      "one(λ)𝄞",
      "two",
      many,
    ]);
  });

  test("it has its title and links, and Ghostscript finds nothing to repair", async () => {
    const dir = scratch({ "a.pdf": await scenesToPdf(Object.values(FEATURES), { title: "Ünï) \\" }) });
    expect(mustRun(["pdfinfo", "a.pdf"], dir)).toMatch(/^Title: +Ünï\) \\$/m);
    expect(mustRun(["pdfinfo", "-url", "a.pdf"], dir)).toContain("https://example.org/a_b?c=1&d=%20#e");
    const { status, stdout, stderr } = spawn(
      ["gs", "-q", "-dPDFSTOPONWARNING", "-sDEVICE=png16m", "-o", "a.png", "a.pdf"],
      { cwd: dir },
    );
    expect([status, stdout, stderr]).toEqual([0, "", ""]);
  });
});

test("a JPEG is embedded unchanged, once", async () => {
  const photo = bitmap("jpeg");
  const page = scene([image(photo, [9, 0, 0, 9, 0, 0])]);
  const pdf = Buffer.from(await scenesToPdf([page, page]));
  expect(pdf.indexOf(photo.bytes)).toBeGreaterThan(0);
  expect(pdf.lastIndexOf(photo.bytes)).toBe(pdf.indexOf(photo.bytes));
});

test("a damaged image is reported", async () => {
  const damaged = { ...bitmap("png"), bytes: new Uint8Array(40) };
  await expect(scenesToPdf([scene([image(damaged, [9, 0, 0, 9, 0, 0])])])).rejects.toThrow("not a readable PNG");
});
