import { extname } from "node:path";
import type { RasterFormat } from "../../backends/raster/index.ts";
import { didYouMean } from "../../scene/nearest.ts";
import type { Scene } from "../../scene/scene.ts";
import type { FileContent } from "../write-atomically.ts";
import { RenderError, type RenderOptions } from "./options.ts";

/** The formats that are text. */
export type TextFormat = "svg" | "pgf" | "tex" | "eps" | "ps";
/** A format, by the extension of its files. */
export type Format = TextFormat | "pdf" | "png" | "jpg" | "jpeg" | "webp" | "tif" | "tiff" | "bmp" | "gif";

export interface EncoderOptions extends RenderOptions {
  delay: number;
  warn(message: string): void;
  /** Keeps a PDF beside the output, and gives the name that TeX knows it by. Absent when rendering to memory. */
  savePdf?(bytes: Uint8Array): string;
}

export interface Encoder {
  /** Whether one file holds several pictures. */
  readonly hasPages?: boolean;
  /** Only for bitmaps: the longest side that the format allows. */
  readonly mostPixelsAcross?: number;
  /** Each backend loads here, when it is first used. */
  encode(scenes: readonly Scene[], settings: EncoderOptions): Promise<FileContent>;
}

const raster = (format: RasterFormat, mostPixelsAcross = 65_535): Encoder => ({
  mostPixelsAcross,
  encode: async ([scene], { quality }) =>
    (await import("../../backends/raster/index.ts")).sceneToRaster(scene as Scene, format, quality),
});

const postScript = (encapsulated: boolean): Encoder => ({
  hasPages: !encapsulated,
  encode: async (scenes, settings) =>
    (await import("../../backends/postscript/index.ts")).scenesToPostScript(scenes, { ...settings, encapsulated }),
});

export const ENCODERS: Record<Format, Encoder> = {
  svg: {
    async encode([scene], settings) {
      const { writeSvg } = await import("../../backends/svg/index.ts");
      return (write) => writeSvg(scene as Scene, settings, write);
    },
  },
  pdf: {
    hasPages: true,
    encode: async (scenes, settings) => (await import("../../backends/pdf/index.ts")).scenesToPdf(scenes, settings),
  },
  pgf: { encode: async ([scene], settings) => (await import("./tex.ts")).encodePgf(scene as Scene, settings) },
  tex: { hasPages: true, encode: async (scenes, settings) => (await import("./tex.ts")).encodeTex(scenes, settings) },
  eps: postScript(true),
  ps: postScript(false),
  png: raster("png"),
  jpg: raster("jpeg", 65_500),
  jpeg: raster("jpeg", 65_500),
  webp: raster("webp", 16_383),
  tif: raster("tiff"),
  tiff: raster("tiff"),
  bmp: raster("bmp"),
  gif: {
    hasPages: true,
    mostPixelsAcross: 65_535,
    encode: async (scenes, settings) => (await import("../../backends/raster/gif.ts")).scenesToGif(scenes, settings),
  },
};

export function formatNamed(name: string, subject = `"${name}"`): Format {
  if (Object.hasOwn(ENCODERS, name)) return name as Format;
  const names = Object.keys(ENCODERS);
  throw new RenderError(`${subject} is not one of the formats ${names.join(", ")}${didYouMean(String(name), names)}`);
}

export function formatOfFile(path: string): Format {
  return formatNamed(extname(path).slice(1).toLowerCase(), `the extension of ${path}`);
}
