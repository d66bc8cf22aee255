import type { Image } from "@napi-rs/canvas";
import type { Bitmap } from "../../scene/scene.ts";

type Skia = typeof import("@napi-rs/canvas");
let loading: Promise<Skia> | undefined;

export function loadSkia(): Promise<Skia> {
  loading ??= importWithoutFonts();
  return loading;
}

/** Scenes carry their glyphs, and reading the system's fonts would be three quarters of Skia's start-up. */
async function importWithoutFonts(): Promise<Skia> {
  const wasSet = "DISABLE_SYSTEM_FONTS_LOAD" in process.env;
  process.env.DISABLE_SYSTEM_FONTS_LOAD ??= "1";
  try {
    return await import("@napi-rs/canvas");
  } catch (cause) {
    throw new Error("bitmaps need the package @napi-rs/canvas, which did not load on this system", { cause });
  } finally {
    if (!wasSet) delete process.env.DISABLE_SYSTEM_FONTS_LOAD;
  }
}

export async function decodeBitmap({ bytes, format }: Bitmap): Promise<Image> {
  const { loadImage } = await loadSkia();
  return loadImage(bytes).catch((cause: unknown) => {
    throw new Error(`an image in the picture is not a readable ${format.toUpperCase()} file`, { cause });
  });
}
