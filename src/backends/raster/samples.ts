import { deflateSync } from "node:zlib";
import type { Canvas } from "@napi-rs/canvas";
import { jpegComponents, jpegProfile } from "../../scene/jpeg.ts";
import type { Bitmap, Scene } from "../../scene/scene.ts";
import { bitmapsIn } from "../shared/painter.ts";
import { pixelsOf, withoutAlpha } from "./rasterise.ts";
import { decodeBitmap, loadSkia } from "./skia.ts";

/** A bitmap as PDF and PostScript take it: rows from the top, eight bits to a sample. */
export interface Samples {
  readonly width: number;
  readonly height: number;
  readonly colourSpace: "DeviceRGB" | "DeviceGray";
  /** The ICC profile that says what the samples mean. */
  readonly profile?: Uint8Array | undefined;
  readonly filter: "DCTDecode" | "FlateDecode";
  readonly data: Uint8Array;
  /** Deflated, and absent if every pixel is opaque. */
  readonly alpha?: Uint8Array;
}

const isSrgb = ({ profile }: Samples): boolean => !profile || Buffer.from(profile).includes("sRGB IEC61966");

/** For a format that cannot hold profiles, a bitmap in other colours is converted to sRGB. */
export async function samplesIn(scenes: readonly Scene[], holdsProfiles: boolean): Promise<Map<Bitmap, Samples>> {
  const samples = new Map<Bitmap, Samples>();
  for (const bitmap of bitmapsIn(scenes)) {
    const jpeg = jpegAsItIs(bitmap);
    samples.set(bitmap, jpeg && (holdsProfiles || isSrgb(jpeg)) ? jpeg : await decoded(bitmap));
  }
  return samples;
}

export function samplesOfCanvas(canvas: Canvas): Samples {
  const { width, height } = canvas;
  const rgba = pixelsOf(canvas);
  const alpha = new Uint8Array(width * height);
  for (let i = 0; i < alpha.length; i++) alpha[i] = rgba[4 * i + 3]!;
  const data = deflateSync(withoutAlpha(rgba));
  const samples = { width, height, colourSpace: "DeviceRGB", filter: "FlateDecode", data } as const;
  return alpha.some((value) => value < 255) ? { ...samples, alpha: deflateSync(alpha) } : samples;
}

async function decoded(bitmap: Bitmap): Promise<Samples> {
  const image = await decodeBitmap(bitmap);
  const canvas = (await loadSkia()).createCanvas(image.width, image.height);
  canvas.getContext("2d").drawImage(image, 0, 0);
  return samplesOfCanvas(canvas);
}

/** A plain grey or colour JPEG is embedded unchanged. Any other, such as CMYK, has to be decoded. */
function jpegAsItIs({ format, bytes, width, height }: Bitmap): Samples | undefined {
  if (format !== "jpeg") return undefined;
  const colourSpace = ({ 1: "DeviceGray", 3: "DeviceRGB" } as const)[jpegComponents(bytes)];
  return colourSpace
    ? { width, height, colourSpace, filter: "DCTDecode", data: bytes, profile: jpegProfile(bytes) }
    : undefined;
}
