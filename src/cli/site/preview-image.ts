// The picture that other sites show beside a link to a post.
import { rasteriserFor } from "../../backends/raster/rasterise.ts";
import { loadSkia } from "../../backends/raster/skia.ts";
import { toScene } from "../../diagram/to-scene.ts";
import { alignedText, mconcat, rect, topLeftText } from "../../index.ts";
import type { Scene } from "../../scene/scene.ts";

export const PREVIEW_SIZE = { width: 1200, height: 630 };
const MARGIN = 80;
const LARGEST_TITLE = 92;

/** A card with a title, and a line under it. */
export function cardScene(title: string, byline: string): Scene {
  const { width, height } = PREVIEW_SIZE;
  const [room, tall] = [width - 2 * MARGIN, 330];
  const large = topLeftText(title).bold().fontSize(LARGEST_TITLE).wrap(room);
  const heading = large.width <= room && large.height <= tall ? large : topLeftText(title).bold().fit(room, tall);
  const footer = alignedText(0, 0, byline).fontSize(38);
  const paper = rect(width, height).fc("white").lw("none").alignBL();
  const card = mconcat([
    heading.fc("#17324d").translate([MARGIN, height - MARGIN]),
    rect(140, 8).fc("#1f6fb2").lw("none").alignBL().translate([MARGIN, 160]),
    footer
      .scale(room / Math.max(room, footer.width))
      .fc("#66717e")
      .translate([MARGIN, MARGIN]),
    paper,
  ]);
  return toScene(card, PREVIEW_SIZE);
}

/** A PNG with the scene in the middle of a white ground, as large as it can be within the margin. */
export async function previewImage(scene: Scene, margin: number): Promise<Uint8Array> {
  const { width, height } = PREVIEW_SIZE;
  const scale = Math.min((width - 2 * margin) / scene.width, (height - 2 * margin) / scene.height);
  const side = (length: number): number => Math.max(1, Math.round(length * scale));
  const picture = (await rasteriserFor([scene]))(scene, [side(scene.width), side(scene.height)], true);
  const canvas = (await loadSkia()).createCanvas(width, height);
  const context = canvas.getContext("2d");
  context.fillStyle = "white";
  context.fillRect(0, 0, width, height);
  context.drawImage(picture, (width - picture.width) >> 1, (height - picture.height) >> 1);
  return canvas.encode("png");
}
