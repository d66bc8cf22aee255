import { join } from "node:path";
import { decode, encode } from "fast-png";
import jpeg from "jpeg-js";
import { expect, test } from "vitest";
import { toScene } from "../../src/diagram/to-scene.ts";
import { circle, deg, image } from "../../src/index.ts";
import { renderBytes } from "../../src/node/index.ts";
import { loadImage } from "../../src/node/load-image.ts";
import { scratch } from "../support/scratch.ts";

const colours = { R: [255, 0, 0], G: [0, 255, 0], B: [0, 0, 255], K: [0, 0, 0] };

/** 64 by 32 pixels: red and green above blue and black. */
const pixels = {
  width: 64,
  height: 32,
  data: Uint8Array.from(
    Array.from({ length: 64 * 32 }, (_, i) => [...colours["RGBK"[(i >= 1024) * 2 + (i % 64 >= 32)]], 255]).flat(),
  ),
};
const png = encode(pixels);

function photograph(orientation) {
  const { data } = jpeg.encode(pixels, 95);
  const tiff = `4d4d002a 00000008 0001 0112 0003 00000001 000${orientation} 0000 00000000`;
  const exif = Buffer.from(`ffe10022 457869660000 ${tiff}`.replaceAll(" ", ""), "hex");
  return Buffer.concat([data.subarray(0, 2), exif, data.subarray(2)]);
}

/** The colours at these fractions of the drawn picture, from its top left; "-" where it is clear. */
async function coloursAt(diagram, ...points) {
  const { data, width, height } = decode(await renderBytes("png", diagram, { width: 64 }));
  const names = points.map(([x, y]) => {
    const [r, g, b, alpha] = data.subarray(4 * (Math.floor(y * height) * width + Math.floor(x * width)));
    return alpha < 128 ? "-" : r > 128 ? "R" : g > 128 ? "G" : b > 128 ? "B" : "K";
  });
  return names.join("");
}
const quarters = (diagram) => coloursAt(diagram, [0.25, 0.25], [0.75, 0.25], [0.25, 0.75], [0.75, 0.75]);

test("an image is centred, at one unit to the pixel", () => {
  const picture = image(loadImage(join(scratch({ "a.png": png }), "a.png")));
  expect([picture.support(1, 0), picture.support(0, -1)]).toEqual([32, 16]);
  expect([picture.sample([31, 15]), picture.sample([33, 0])]).toEqual([true, false]);
  expect(toScene(picture.opacity(0.5), { width: 128 }).items).toMatchObject([
    { kind: "image", transform: [128, 0, 0, 64, 0, 0], opacity: 0.5 },
  ]);
});

test("it turns and clips", async () => {
  expect(await quarters(image(png).rotate(deg(90)))).toBe("GKRB");
  expect(await coloursAt(image(png).clipTo(circle(16)), [0.02, 0.02], [0.3, 0.3], [0.7, 0.7])).toBe("-RK");
});

// EXIF names the sides on which the stored first row and first column belong.
test.each([
  [1, "top, left", "RGBK", 64],
  [2, "top, right", "GRKB", 64],
  [3, "bottom, right", "KBGR", 64],
  [4, "bottom, left", "BKRG", 64],
  [5, "left, top", "RBGK", 32],
  [6, "right, top", "BRKG", 32],
  [7, "right, bottom", "KGBR", 32],
  [8, "left, bottom", "GKRB", 32],
])("orientation %i (%s) is applied once", async (orientation, _, expected, width) => {
  const loaded = loadImage(join(scratch({ "a.jpg": photograph(orientation) }), "a.jpg"));
  expect([loaded.width, image(loaded).width]).toEqual([width, width]);
  expect(await quarters(image(loaded))).toBe(expected);
});

test.each([
  ["a.gif", "GIF89a", "a.gif: it is neither a PNG nor a JPEG file"],
  ["empty.png", "", "neither a PNG nor a JPEG"],
  ["cut.png", png.subarray(0, 60), "damaged or incomplete PNG"],
  ["cut.jpg", photograph(1).subarray(0, -40), "damaged or incomplete JPEG"],
  ["head.jpg", photograph(1).subarray(0, 5), "damaged or incomplete JPEG"],
])("%s is refused", (name, content, message) => {
  expect(() => loadImage(join(scratch({ [name]: content }), name))).toThrow(message);
});

test("a path given to image says what to write", () => {
  expect(() => image("logo.png")).toThrow("write image(loadImage(file))");
});
