import { refuse } from "../geometry/arguments.ts";
import { determinant } from "../geometry/matrix.ts";
import { isXml } from "../scene/drawing.ts";
import type { Bitmap, Item } from "../scene/scene.ts";
import { readBitmap } from "./bitmap-file.ts";
import { leaf, type Node, transformed } from "./core/node.ts";
import type { Placement } from "./core/primitive.ts";
import { Diagram } from "./diagram.ts";
import { DrawnOutline } from "./paths/drawn-outline.ts";
import { svgAmongImages } from "./svg/assets/load.ts";

/** A picture from `loadImage`, to give to `image`. */
export class LoadedImage {
  /** In pixels, when it is the right way up. */
  readonly width: number;
  /** In pixels, when it is the right way up. */
  readonly height: number;
  /** @internal */
  readonly node: Node;

  /** @internal */
  constructor({ width, height }: { width: number; height: number }, node: Node) {
    this.width = width;
    this.height = height;
    this.node = node;
  }
}

/** Reads a PNG, JPEG or SVG file. Warnings call it by `name`. */
export function readImage(bytes: Uint8Array, name?: string): LoadedImage {
  const file = readBitmap(bytes);
  if (file) return new LoadedImage(file, transformed(leaf(new DrawnBitmap(file.bitmap)), file.transform));
  if (!isXml(bytes)) throw new Error("it is neither a PNG nor a JPEG file, nor an SVG");
  const drawing = svgAmongImages(bytes, name);
  return new LoadedImage(drawing, drawing.node);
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

/**
 * A picture as a diagram: centred on the origin, at one unit to the pixel. It also takes the bytes of a PNG, JPEG or
 * SVG file. An SVG stays shapes and text, and each `id` in it names a part.
 */
export function image(source: LoadedImage | Uint8Array): Diagram {
  if (!(source instanceof LoadedImage || source instanceof Uint8Array)) {
    refuse("image", "a picture", source, typeof source === "string" ? adviceFor(source) : "");
  }
  return new Diagram((source instanceof LoadedImage ? source : imageOfBytes(source)).node);
}

const adviceFor = (text: string): string =>
  text.includes("<svg") ? "write svgImage(text)" : "write image(loadImage(file))";

function imageOfBytes(bytes: Uint8Array): LoadedImage {
  try {
    return readImage(bytes);
  } catch (error) {
    throw new Error(`image: cannot use these bytes: ${(error as Error).message}`);
  }
}
