import { deflateSync } from "node:zlib";
import type { Canvas } from "@napi-rs/canvas";
import type { Scene } from "../../scene/scene.ts";
import { pixelSize, pixelsOf, rasteriserFor, withoutAlpha } from "./rasterise.ts";

export type RasterFormat = "png" | "jpeg" | "webp" | "tiff" | "bmp";

const DEFAULT_QUALITY = 90;
/** 96 pixels to the inch, as in CSS. */
const PIXELS_PER_METRE = 3780;

/** One pixel to the unit. JPEG and BMP have no transparency, so they are drawn on white. */
export async function sceneToRaster(
  scene: Scene,
  format: RasterFormat,
  quality = DEFAULT_QUALITY,
): Promise<Uint8Array> {
  const rasterise = await rasteriserFor([scene]);
  const canvas = rasterise(scene, pixelSize(scene), format === "jpeg" || format === "bmp");
  if (format === "tiff") return encodeTiff(canvas);
  if (format === "bmp") return encodeBmp(canvas);
  return format === "png" ? canvas.encode(format) : canvas.encode(format, Math.round(quality));
}

async function encodeBmp(canvas: Canvas): Promise<Uint8Array> {
  const { encode } = await import("fast-bmp");
  return encode({
    width: canvas.width,
    height: canvas.height,
    data: withoutAlpha(pixelsOf(canvas)),
    bitsPerPixel: 24,
    channels: 3,
    components: 3,
    xPixelsPerMeter: PIXELS_PER_METRE,
    yPixelsPerMeter: PIXELS_PER_METRE,
  });
}

/** UTIF's own `encodeImage` neither compresses nor marks alpha as straight, so it is given only the tags. */
async function encodeTiff(canvas: Canvas): Promise<Uint8Array> {
  const { default: utif } = await import("utif2");
  const strip = deflateSync(pixelsOf(canvas));
  const header = new Uint8Array(512);
  const tags = {
    t256: [canvas.width],
    t257: [canvas.height],
    t258: [8, 8, 8, 8], // bits per sample
    t259: [8], // Deflate
    t262: [2], // RGB
    t273: [header.length], // where the strip starts
    t277: [4], // samples per pixel
    t278: [canvas.height], // rows per strip
    t279: [strip.length],
    t282: [[96, 1]], // pixels per inch, across and down
    t283: [[96, 1]],
    t338: [2], // straight alpha
  };
  header.set(new Uint8Array(utif.encode([tags as never])));
  return Buffer.concat([header, strip]);
}
