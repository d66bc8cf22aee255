import { createCanvas } from "@napi-rs/canvas";
import { expect, test } from "vitest";
import { sceneToSvg } from "../src/backends/svg/index.ts";
import { toScene } from "../src/diagram/to-scene.ts";
import { circle, hcat, square } from "../src/index.ts";
import { renderCanvas, renderSvg } from "../src/render.ts";
import { sceneAtStep } from "../src/scene/scene-steps.ts";

test("renderSvg gives an element with no XML declaration", () => {
  expect(renderSvg(circle(1), { width: 20, title: "Dot" })).toMatch(
    /^<svg .*width="20".*<title>Dot<\/title>.*<\/svg>$/,
  );
});

test("renderCanvas draws at once, in the context's coordinates, and leaves its state alone", () => {
  const context = createCanvas(40, 40).getContext("2d");
  const pixel = (x, y) => [...context.getImageData(x, y, 1, 1).data];
  context.translate(20, 0);
  context.scale(2, 2);
  context.lineWidth = 7;
  renderCanvas(context, square(1).fc("blue").lc("blue").opacityGroup(0.6), { width: 10 });
  expect([pixel(30, 10), pixel(10, 10)[3], pixel(30, 30)[3]]).toEqual([[0, 0, 255, 153], 0, 0]);
  expect([context.lineWidth, context.getTransform().d]).toEqual([7, 2]);
});

test("with no size it fills the canvas", async () => {
  const context = createCanvas(40, 20).getContext("2d");
  await renderCanvas(context, square(1).fc("red").lw("none"));
  expect([9, 10, 29, 30].map((x) => context.getImageData(x, 0, 1, 1).data[3])).toEqual([0, 255, 255, 0]);
});

test("a streamed picture is the same as the last step of its scene", () => {
  const inner = hcat([circle(1).only(2), square(1).fc("red").uncover("3-").href("a"), circle(2)]).clipBy(square(9));
  const picture = hcat([square(1), inner.opacityGroup(0.5).localize(), circle(1).uncover("-3"), circle(3).only(1)]);
  const svg = renderSvg(picture);
  expect(svg).toBe(sceneToSvg(sceneAtStep(toScene(picture)), { inline: true }));
  expect(svg.match(/<path/g)).toHaveLength(5);
});
