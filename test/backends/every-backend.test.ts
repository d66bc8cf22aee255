import { expect, test } from "vitest";
import { ENCODERS } from "../../src/node/render/formats.ts";
import { gathered } from "../../src/node/write-atomically.ts";
import { box, FEATURES, filled, group, RED, scene } from "./scenes.ts";

async function bytes(format, picture) {
  const content = await ENCODERS[format].encode([picture], { savePdf: () => "beside.pdf", warn() {} });
  return Buffer.from(gathered(content));
}

test.each(["svg", "pdf", "tex", "ps", "png"])("%s takes groups nested 50,000 deep", async (format) => {
  let item = filled(box(0, 0, 9, 9), RED);
  for (let i = 0; i < 50_000; i++) item = group({ link: i === 0 ? "https://example.org" : undefined }, item);
  expect((await bytes(format, scene([item]))).length).toBeGreaterThan(100);
});

test.each(["svg", "pdf", "tex", "ps"])("%s gives the same bytes for equal scenes", async (format) => {
  for (const each of Object.values(FEATURES)) {
    const [first, second] = await Promise.all([each, structuredClone(each)].map((one) => bytes(format, one)));
    expect(second.equals(first)).toBe(true);
  }
});
