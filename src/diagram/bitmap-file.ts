import { JPG } from "image-size/types/jpg";
import { PNG } from "image-size/types/png";
import { type Matrix, multiply, shift, stretch } from "../geometry/matrix.ts";
import { jpegSegments } from "../scene/jpeg.ts";
import type { Bitmap } from "../scene/scene.ts";

/** A bitmap the right way up, with its size in pixels. */
export interface BitmapFile {
  readonly bitmap: Bitmap;
  /** From the unit square to pixels about its centre, with y up. */
  readonly transform: Matrix;
  readonly width: number;
  readonly height: number;
}

/** What EXIF's orientations 1 to 8 ask for, with y up. */
const orientations: readonly Matrix[] = [
  [1, 0, 0, 1, 0, 0],
  [-1, 0, 0, 1, 0, 0],
  [-1, 0, 0, -1, 0, 0],
  [1, 0, 0, -1, 0, 0],
  [0, -1, -1, 0, 0, 0],
  [0, -1, 1, 0, 0, 0],
  [0, 1, 1, 0, 0, 0],
  [0, 1, -1, 0, 0, 0],
];

/** Reads the size and orientation of a PNG or JPEG file. It gives nothing for another format. */
export function readBitmap(bytes: Uint8Array): BitmapFile | undefined {
  const format = bytes[0] === 0x89 && bytes[1] === 0x50 ? "png" : JPG.validate(bytes) ? "jpeg" : undefined;
  if (!format) return undefined;
  const { width, height, orientation = 1 } = (format === "png" ? pngSize(bytes) : jpegSize(bytes)) ?? {};
  if (!width || !height) throw new Error(`it is a damaged or incomplete ${format.toUpperCase()} file`);
  // Some viewers obey the orientation and TeX does not, so it moves from the file into the transformation.
  const bitmap: Bitmap = { format, width, height, bytes: orientation === 1 ? bytes : withoutExif(bytes) };
  const upright = orientations[orientation - 1] ?? orientations[0]!;
  const transform = multiply(upright, multiply(stretch(width, height), shift(-0.5, -0.5)));
  const isOnItsSide = upright[0] === 0;
  return { bitmap, transform, width: isOnItsSide ? height : width, height: isOnItsSide ? width : height };
}

type Size = { width: number; height: number; orientation?: number } | undefined;

function pngSize(bytes: Uint8Array): Size {
  const endMarker = [0x49, 0x45, 0x4e, 0x44];
  return lastIndexOf(bytes, endMarker) < 0
    ? undefined
    : attempt(() => (PNG.validate(bytes) ? PNG.calculate(bytes) : undefined));
}

function jpegSize(bytes: Uint8Array): Size {
  const isComplete = lastIndexOf(bytes, [0xff, 0xd9]) > (jpegSegments(bytes).at(-1)?.end ?? bytes.length);
  return isComplete ? attempt(() => JPG.calculate(bytes)) : undefined;
}

function attempt(read: () => Size): Size {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function lastIndexOf(bytes: Uint8Array, marker: readonly number[]): number {
  return bytes.findLastIndex((byte, i) => byte === marker[0] && marker.every((value, k) => bytes[i + k] === value));
}

/** Blanks the EXIF segments and turns them into comments, which leaves the rest of the file where it is. */
function withoutExif(bytes: Uint8Array): Uint8Array {
  const [exif, comment] = [0xe1, 0xfe];
  const copy = Uint8Array.from(bytes);
  for (const { marker, start, end } of jpegSegments(bytes)) {
    if (marker === exif) copy.fill(0x20, start + 4, end)[start + 1] = comment;
  }
  return copy;
}
