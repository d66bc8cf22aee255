import { afterEach, expect, test, vi } from "vitest";
import { makeReadable } from "../../../src/write/convert-image.ts";
import { describeWith } from "../../support/tools.ts";

const SVG = Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40"><circle r="30"/></svg>');

afterEach(() => vi.unstubAllEnvs());

describeWith(["rsvg-convert"], "with librsvg", () => {
  test("an SVG stays a drawing, with the same bytes each time", async () => {
    const first = await makeReadable(SVG);
    expect(first.extension).toBe("pdf");
    expect(Buffer.from(first.bytes).includes("/Image")).toBe(false);
    await new Promise((resolve) => setTimeout(resolve, 1100));
    expect(await makeReadable(SVG)).toEqual(first);
  });
});

test("without librsvg, an SVG becomes a bitmap of its natural width", async () => {
  vi.stubEnv("PATH", "");
  expect(await makeReadable(SVG)).toMatchObject({ extension: "png", width: 60 });
});
