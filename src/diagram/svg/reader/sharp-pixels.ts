import { decode, encode } from "fast-png";
import type { Bitmap } from "../../../scene/scene.ts";

const ENOUGH_PIXELS = 1200;
/** Compressed data can be a thousand times as large inside. */
const MOST_BYTES = 200_000;

/** Every format smooths a bitmap that it enlarges, which would blur a heat map's cells. So a small one is enlarged here. */
export function withSharpPixels(bitmap: Bitmap): Bitmap {
  const [across, down] = [bitmap.width, bitmap.height].map((side) => Math.ceil(ENOUGH_PIXELS / side)) as [
    number,
    number,
  ];
  const isSmall = across > 1 && down > 1 && bitmap.bytes.length <= MOST_BYTES;
  if (bitmap.format !== "png" || !isSmall) return bitmap;
  const { data, channels, depth, palette } = decode(bitmap.bytes);
  if (depth !== 8 || palette) return bitmap;
  const [width, height] = [bitmap.width * across, bitmap.height * down];
  const row = new Uint8Array(width * channels);
  const enlarged = new Uint8Array(row.length * height);
  for (let y = 0; y < bitmap.height; y++) {
    for (let i = 0; i < row.length; i++) {
      row[i] = data[(y * bitmap.width + Math.floor(i / channels / across)) * channels + (i % channels)]!;
    }
    for (let copy = 0; copy < down; copy++) enlarged.set(row, (y * down + copy) * row.length);
  }
  return { format: "png", width, height, bytes: encode({ width, height, channels, data: enlarged }) };
}
