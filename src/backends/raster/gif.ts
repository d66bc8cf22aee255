import { applyPalette, GIFEncoder, quantize } from "gifenc";
import type { Scene } from "../../scene/scene.ts";
import { pixelSize, pixelsOf, rasteriserFor } from "./rasterise.ts";

export interface GifOptions {
  /** Milliseconds that each frame shows. */
  delay: number;
  /** How many times the frames play; for ever by default. */
  plays?: number;
  /** The most colours in one frame's palette. */
  colors?: number;
}

/** Frames of one size, on white: GIF's all-or-nothing transparency would leave every edge ragged. */
export async function scenesToGif(
  scenes: readonly Scene[],
  { delay, plays = Infinity, colors = 256 }: GifOptions,
): Promise<Uint8Array> {
  const rasterise = await rasteriserFor(scenes);
  const size = pixelSize(scenes[0]!);
  // The file counts repeats after the first play, with 0 for no end; gifenc takes -1 for none.
  const repeat = plays === Infinity ? 0 : plays - 1 || -1;
  // It also counts hundredths of a second. Rounding the start times keeps the error from adding up.
  const start = (frame: number): number => 10 * Math.round((frame * delay) / 10);
  const encoder = GIFEncoder();
  for (const [frame, scene] of scenes.entries()) {
    const rgba = pixelsOf(rasterise(scene, size, true));
    const palette = quantize(rgba, colors);
    encoder.writeFrame(applyPalette(rgba, palette), ...size, {
      palette,
      repeat,
      delay: start(frame + 1) - start(frame),
    });
    // Skia frees a canvas only between turns of the event loop.
    await new Promise(setImmediate);
  }
  encoder.finish();
  return encoder.bytes();
}
