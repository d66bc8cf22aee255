import { imageSize } from "image-size";
import { isXml } from "../scene/drawing.ts";
import { POINTS_PER_PIXEL, svgToPdf } from "./convert-svg.ts";
import { convertWith } from "./convert-with.ts";
import type { WriterOptions } from "./writer.ts";

/** An image in a format that the engine reads. */
export interface Readable {
  bytes: Uint8Array;
  extension: "pdf" | "png" | "jpg" | "svg";
  /** Its natural width in big points, if the bytes no longer tell. */
  width?: number;
  /** What is missing from it. */
  warnings?: readonly string[];
}

export interface SvgRoute {
  isReadByEngine: boolean;
  read: WriterOptions["readSvg"];
}

/** TeX takes a pixel for a point, and has no length above 16,383 points. */
const MOST_PIXELS = 16_000;
/** The longer side of a bitmap that had more: sharp on a 4K screen. */
const REDUCED_PIXELS = 3000;
const GHOSTSCRIPT =
  "gs -q -dSAFER -dBATCH -dNOPAUSE -dEPSCrop -sDEVICE=pdfwrite -sstdout=%stderr -sOutputFile=- -".split(" ");

const holds = (bytes: Uint8Array, text: string): boolean => Buffer.from(bytes).includes(text);

/** Goes by the content, whatever the file is called. Throws if that is no image that we can read. */
export async function makeReadable(bytes: Uint8Array, svg: SvgRoute): Promise<Readable> {
  if (holds(bytes.subarray(0, 1024), "%PDF-")) return { bytes, extension: "pdf" };
  const fromPostScript = holds(bytes.subarray(0, 64), "%!PS") ? convertWith(GHOSTSCRIPT, bytes) : undefined;
  if (fromPostScript) return { bytes: fromPostScript, extension: "pdf" };
  if (isXml(bytes)) {
    // Typst draws an SVG by itself, but not the labels that draw.io and Mermaid write as HTML.
    if (svg.isReadByEngine && holds(bytes, "<svg") && !holds(bytes, "<foreignObject"))
      return { bytes, extension: "svg" };
    return { ...(await svgToPdf(bytes, svg.read)), extension: "pdf" };
  }
  const { type, width, height, orientation = 1 } = imageSize(bytes);
  // TeX ignores a photograph's orientation, and stops at a PNG that is cut short.
  const isWhole = type === "png" ? holds(bytes, "IEND") : orientation === 1;
  if ((type === "png" || type === "jpg") && isWhole && Math.max(width, height) <= MOST_PIXELS) {
    return { bytes, extension: type };
  }
  const { createCanvas, loadImage } = await import("@napi-rs/canvas");
  const image = await loadImage(Buffer.from(bytes));
  const longest = Math.max(image.width, image.height);
  const scale = longest > MOST_PIXELS ? REDUCED_PIXELS / longest : 1;
  const canvas = createCanvas(Math.ceil(image.width * scale), Math.ceil(image.height * scale));
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  const points = canvas.width * POINTS_PER_PIXEL;
  return type === "jpg"
    ? { bytes: await canvas.encode("jpeg", 92), extension: "jpg", width: points }
    : { bytes: await canvas.encode("png"), extension: "png", width: points };
}
