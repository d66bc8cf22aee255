import { VFile } from "vfile";
import { expect, test } from "vitest";
import { toScene } from "../../../src/diagram/to-scene.ts";
import { resolveGrounds } from "../../../src/document/looks/grounds.ts";
import { emptyMetadata } from "../../../src/document/metadata.ts";
import { hrule } from "../../../src/index.ts";

test("on a dark ground, every frame of an animation gets the light ink of its last", async () => {
  const still = toScene(hrule(1));
  const scene = { ...still, footage: { seconds: 1, frames: [still, still] } };
  const figure = { type: "figure", pictures: [{ scene }, { scene }] };
  const options = { backgroundColour: { hex: "000000", alpha: 1 } };
  const tree = {
    type: "root",
    data: { metadata: emptyMetadata() },
    children: [{ type: "frame", options, children: [figure] }],
  };
  await resolveGrounds()(tree, new VFile());
  const [first, second] = figure.pictures.map((picture) => picture.scene);
  const inkOf = ({ items }) => items[0].stroke.paint;
  expect(inkOf(first).red).toBeGreaterThan(0.8);
  expect(first.footage.frames.map(inkOf)).toEqual([inkOf(first), inkOf(first)]);
  expect(second.footage).toBe(first.footage);
});
