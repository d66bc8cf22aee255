import { imageSize } from "image-size";
import { convertWith } from "./convert-with.ts";

/** An image in a format that the engine reads. */
export interface Readable {
  bytes: Uint8Array;
  extension: "pdf" | "png" | "jpg" | "svg";
  /** Its natural width in big points, if the bytes no longer tell. */
  width?: number;
}

/** TeX takes a pixel for a point, and has no length above 16,383 points. */
const MOST_PIXELS = 16_000;
/** The longer side of a drawing made into a bitmap: sharp on a 4K screen. */
const DRAWN_PIXELS = 3000;
const POINTS_PER_PIXEL = 0.75;
const GHOSTSCRIPT =
  "gs -q -dSAFER -dBATCH -dNOPAUSE -dEPSCrop -sDEVICE=pdfwrite -sstdout=%stderr -sOutputFile=- -".split(" ");

const holds = (bytes: Uint8Array, text: string): boolean => Buffer.from(bytes).includes(text);

/** Goes by the content, whatever the file is called. Throws if that is no image that we can read. */
export async function makeReadable(bytes: Uint8Array, readsSvg = false): Promise<Readable> {
  if (holds(bytes.subarray(0, 1024), "%PDF-")) return { bytes, extension: "pdf" };
  const fromPostScript = holds(bytes.subarray(0, 64), "%!PS") ? convertWith(GHOSTSCRIPT, bytes) : undefined;
  if (fromPostScript) return { bytes: fromPostScript, extension: "pdf" };
  const { type, width, height, orientation = 1 } = sizeOf(bytes);
  // TeX ignores a photograph's orientation, and stops at a PNG that is cut short.
  const isWhole = type === "png" ? holds(bytes, "IEND") : orientation === 1;
  if ((type === "png" || type === "jpg") && isWhole && Math.max(width, height) <= MOST_PIXELS) {
    return { bytes, extension: type };
  }
  const isDrawing = type === "svg" || type === undefined;
  if (isDrawing && readsSvg) return { bytes, extension: "svg" };
  const vectors = isDrawing ? convertWith(["rsvg-convert", "--format=pdf"], bytes) : undefined;
  if (vectors) return { bytes: vectors, extension: "pdf" };
  const { createCanvas, loadImage } = await import("@napi-rs/canvas");
  const natural = await loadImage(Buffer.from(bytes));
  const longest = Math.max(natural.width, natural.height);
  const scale = isDrawing || longest > MOST_PIXELS ? DRAWN_PIXELS / longest : 1;
  const canvas = createCanvas(Math.ceil(natural.width * scale), Math.ceil(natural.height * scale));
  const image = isDrawing ? await loadImage(resizeSvg(bytes, natural, canvas)) : natural;
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  const points = Math.min(natural.width, canvas.width) * POINTS_PER_PIXEL;
  return type === "jpg"
    ? { bytes: await canvas.encode("jpeg", 92), extension: "jpg", width: points }
    : { bytes: await canvas.encode("png"), extension: "png", width: points };
}

/** An SVG with no stated size, or with a long comment first, has no type. */
function sizeOf(bytes: Uint8Array): ReturnType<typeof imageSize> {
  try {
    return imageSize(bytes);
  } catch (error) {
    if (holds(bytes, "<svg")) return { width: 0, height: 0 };
    throw error;
  }
}

interface Size {
  width: number;
  height: number;
}

/** Skia draws an SVG at the size that its root states. */
function resizeSvg(bytes: Uint8Array, natural: Size, { width, height }: Size): Buffer {
  const resized = new TextDecoder().decode(bytes).replace(/<svg\b([^>]*)>/, (_, attributes: string) => {
    const viewBox = /\sviewBox\s*=/.test(attributes) ? "" : ` viewBox="0 0 ${natural.width} ${natural.height}"`;
    const others = attributes.replace(/\s(width|height)\s*=\s*("[^"]*"|'[^']*')/g, "");
    return `<svg width="${width}" height="${height}"${viewBox}${others}>`;
  });
  return Buffer.from(resized);
}
