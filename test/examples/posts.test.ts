import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createCanvas, loadImage } from "@napi-rs/canvas";
import { expect, test } from "vitest";
import { lit, projectRoot } from "../support/command.ts";

const post = (name) => join(projectRoot, "examples", "posts", name);

async function pixelsOf(path) {
  const image = await loadImage(readFileSync(path));
  const context = createCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  return { width: image.width, height: image.height, red: (x, y) => data[4 * (y * image.width + x)], data };
}

test.each([[[]], [["Brevity."]]])("a sentence fills its card and keeps inside the margin: %j", async (sentence) => {
  const { dir, status, stderr } = lit({}, ["run", post("fit-a-sentence.md"), "out", ...sentence]);
  expect([status, stderr]).toEqual([0, ""]);
  expect(readdirSync(join(dir, "out"))).toEqual(["sentence.pdf", "sentence.png", "sentence.svg"]);
  const { width, height, red } = await pixelsOf(join(dir, "out", "sentence.png"));
  expect([width, height]).toEqual([1280, 720]);
  let [across, down] = [0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (red(x, y) < 128)
        [across, down] = [Math.max(across, Math.abs(x / 80 - 8)), Math.max(down, Math.abs(y / 80 - 4.5))];
    }
  }
  const used = Math.max(across / 7, down / 3.5);
  expect(used).toBeGreaterThan(0.9);
  expect(used).toBeLessThanOrEqual(1);
});

test("the OpenGraph image has its size and a round logo, and follows the front matter", async () => {
  const source = readFileSync(post("opengraph-image.md"), "utf8");
  const [original, retitled] = await Promise.all(
    [source, source.replace(/^title: .*/m, "title: Another")].map((text) => {
      const { dir, status, stderr } = lit({ "p.md": text, "logo.png": readFileSync(post("logo.png")) }, [
        "run",
        "p.md",
        "out",
      ]);
      expect([status, stderr]).toEqual([0, ""]);
      return pixelsOf(join(dir, "out", "opengraph.png"));
    }),
  );
  expect([original.width, original.height]).toEqual([1200, 630]);
  // The logo is orange near the circle's left edge; its square's corner is cut away.
  expect([original.red(90, 315) > 200, original.red(80, 195) > 200]).toEqual([true, false]);
  expect(Buffer.from(retitled.data).equals(Buffer.from(original.data))).toBe(false);
});

test.each(["fit-a-sentence.md", "opengraph-image.md"])("%s weaves as a post with its figures", (name) => {
  const { dir, status } = lit({}, [post(name), "-o", "post.md"]);
  expect(status).toBe(0);
  expect(readFileSync(join(dir, "post.md"), "utf8").match(/\.svg[)"](?!,)/g)).toHaveLength(2);
});
