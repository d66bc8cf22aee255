import { JPG } from "image-size/types/jpg";
import { PNG } from "image-size/types/png";
import { refuse } from "../geometry/arguments.ts";
import { determinant, type Matrix, multiply, shift, stretch } from "../geometry/matrix.ts";
import { jpegSegments } from "../scene/jpeg.ts";
import type { Bitmap, Item } from "../scene/scene.ts";
import { leaf } from "./core/node.ts";
import type { Placement } from "./core/primitive.ts";
import { Diagram } from "./diagram.ts";
import { DrawnOutline } from "./paths/drawn-outline.ts";

/** A picture from `loadImage`, to give to `image`. */
export class LoadedImage {
  /** In pixels, when it is the right way up. */
  readonly width: number;
  /** In pixels, when it is the right way up. */
  readonly height: number;
  /** @internal */
  readonly bitmap: Bitmap;
  /** @internal From the stored pixels, about their centre, to the right way up. */
  readonly upright: Matrix;

  /** @internal */
  constructor(bitmap: Bitmap, upright: Matrix) {
    const isOnItsSide = upright[0] === 0;
    this.width = isOnItsSide ? bitmap.height : bitmap.width;
    this.height = isOnItsSide ? bitmap.width : bitmap.height;
    this.bitmap = bitmap;
    this.upright = upright;
  }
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

/** Reads the size and orientation of a PNG or JPEG file. */
export function readImage(bytes: Uint8Array): LoadedImage {
  const format = bytes[0] === 0x89 && bytes[1] === 0x50 ? "png" : JPG.validate(bytes) ? "jpeg" : undefined;
  if (!format) throw new Error("it is neither a PNG nor a JPEG file");
  const { width, height, orientation = 1 } = (format === "png" ? pngSize(bytes) : jpegSize(bytes)) ?? {};
  if (!width || !height) throw new Error(`it is a damaged or incomplete ${format.toUpperCase()} file`);
  // Some viewers obey the orientation and TeX does not, so it moves from the file into the transformation.
  const bitmap: Bitmap = { format, width, height, bytes: orientation === 1 ? bytes : withoutExif(bytes) };
  return new LoadedImage(bitmap, orientations[orientation - 1] ?? orientations[0]!);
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

/** The unit square, which a bitmap fills. */
class DrawnBitmap extends DrawnOutline {
  readonly #bitmap: Bitmap;

  constructor(bitmap: Bitmap) {
    super({ verbs: "MLLLZ", coordinates: [0, 0, 1, 0, 1, 1, 0, 1] });
    this.#bitmap = bitmap;
  }

  override overhang(): number {
    return 0;
  }

  override draw({ matrix, pen: { opacity } }: Placement): Item[] {
    if (opacity === 0 || determinant(matrix) === 0) return [];
    return [{ kind: "image", bitmap: this.#bitmap, transform: matrix, opacity }];
  }
}

/** A picture as a diagram: centred on the origin, at one unit to the pixel. It also takes a PNG or JPEG file's bytes. */
export function image(source: LoadedImage | Uint8Array): Diagram {
  if (!(source instanceof LoadedImage || source instanceof Uint8Array)) {
    refuse("image", "a picture", source, typeof source === "string" ? "write image(loadImage(file))" : "");
  }
  const { bitmap, upright } = source instanceof LoadedImage ? source : imageOfBytes(source);
  const centred = multiply(stretch(bitmap.width, bitmap.height), shift(-0.5, -0.5));
  return new Diagram(leaf(new DrawnBitmap(bitmap))).mapped(multiply(upright, centred));
}

function imageOfBytes(bytes: Uint8Array): LoadedImage {
  try {
    return readImage(bytes);
  } catch (error) {
    throw new Error(`image: cannot use these bytes: ${(error as Error).message}`);
  }
}
