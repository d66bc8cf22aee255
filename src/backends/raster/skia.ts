import type { Image } from "@napi-rs/canvas";
import type { Bitmap } from "../../scene/scene.ts";

type Skia = typeof import("@napi-rs/canvas");
let loading: Promise<Skia> | undefined;

export function loadSkia(): Promise<Skia> {
  loading ??= import("@napi-rs/canvas").catch((cause: unknown) => {
    throw new Error("bitmaps need the package @napi-rs/canvas, which did not load on this system", { cause });
  });
  return loading;
}

export async function decodeBitmap({ bytes, format }: Bitmap): Promise<Image> {
  const { loadImage } = await loadSkia();
  return loadImage(bytes).catch((cause: unknown) => {
    throw new Error(`an image in the picture is not a readable ${format.toUpperCase()} file`, { cause });
  });
}
