import type { Canvas } from "@napi-rs/canvas";
import type { Bitmap, Scene } from "../../scene/scene.ts";
import { type CanvasHost, type Context, drawScene } from "../canvas/index.ts";
import { bitmapsIn } from "../shared/painter.ts";
import { decodeBitmap, loadSkia } from "./skia.ts";

/** A scene's size in whole pixels. */
export function pixelSize({ width, height }: { width: number; height: number }): [width: number, height: number] {
  return [Math.max(1, Math.round(width)), Math.max(1, Math.round(height))];
}

/** Draws one of the scenes that it was prepared for, stretched over a canvas of this size. */
export type Rasteriser = (scene: Scene, size: readonly [width: number, height: number], onWhite: boolean) => Canvas;

export async function rasteriserFor(scenes: readonly Scene[]): Promise<Rasteriser> {
  const { createCanvas } = await loadSkia();
  // Skia's classes behave as the browser's do, but have types of their own.
  const images = new Map<Bitmap, CanvasImageSource>();
  for (const bitmap of bitmapsIn(scenes)) images.set(bitmap, (await decodeBitmap(bitmap)) as unknown as ImageBitmap);
  const contextOf = (canvas: Canvas): Context => canvas.getContext("2d") as unknown as Context;
  const host: CanvasHost = { images, createContext: (width, height) => contextOf(createCanvas(width, height)) };
  return (scene, [width, height], onWhite) => {
    const canvas = createCanvas(width, height);
    const context = contextOf(canvas);
    if (onWhite) {
      context.fillStyle = "white";
      context.fillRect(0, 0, width, height);
    }
    if (scene.width > 0 && scene.height > 0) {
      context.scale(width / scene.width, height / scene.height);
      drawScene(context, scene, host);
    }
    return canvas;
  };
}

/** Red, green, blue and alpha, in rows from the top. */
export function pixelsOf(canvas: Canvas): Uint8Array {
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  return new Uint8Array(data.buffer, data.byteOffset, data.length);
}

export function withoutAlpha(rgba: Uint8Array): Uint8Array {
  const rgb = new Uint8Array((rgba.length / 4) * 3);
  for (let from = 0, to = 0; to < rgb.length; from += 4, to += 3) {
    rgb[to] = rgba[from]!;
    rgb[to + 1] = rgba[from + 1]!;
    rgb[to + 2] = rgba[from + 2]!;
  }
  return rgb;
}
