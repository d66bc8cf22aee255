import { invert, multiply } from "../../../geometry/matrix.ts";
import { isXml } from "../../../scene/drawing.ts";
import type { Item } from "../../../scene/scene.ts";
import { type BitmapFile, readBitmap } from "../../bitmap-file.ts";
import { clippedToRectangle } from "./clips.ts";
import type { Context } from "./context.ts";
import { placeOf } from "./geometry.ts";
import { LimitError } from "./limits.ts";
import { drawPage, type Page, pageOf } from "./page.ts";
import { withSharpPixels } from "./sharp-pixels.ts";
import { isVisible } from "./style.ts";
import { SvgFile } from "./svg-file.ts";
import { fitted, product } from "./transforms.ts";
import { quoted } from "./values.ts";
import type { Element } from "./xml.ts";

const PIXELATED = /^(pixelated|crisp-edges|optimizeSpeed)$/;

/** An `<image>`, if its content is in the file. */
export function drawPicture(element: Element, context: Context): Item[] {
  if (context.isClip || !isVisible(context.style)) return [];
  const { pictures } = context.file;
  if (!pictures.has(element)) pictures.set(element, readPicture(element, context));
  const picture = pictures.get(element);
  if (!picture) return [];
  const place = placeOf(element, context);
  const shape = picture.width / picture.height;
  const width = [place.width, place.height * shape, picture.width].find((side) => !Number.isNaN(side))!;
  const room = { ...place, width, height: Number.isNaN(place.height) ? width / shape : place.height };
  if (!(room.width > 0 && room.height > 0)) return [];
  const aspect = element.attributes.preserveAspectRatio;
  const frame = { x: 0, y: 0, width: picture.width, height: picture.height };
  const matrix = multiply(context.matrix, fitted(frame, room, aspect));
  if (!invert(matrix)) return [];
  let items: Item[];
  if ("bitmap" in picture) {
    const transform = product(matrix, [1, 0, 0, -1, frame.width / 2, frame.height / 2], picture.transform);
    items = [{ kind: "image", bitmap: picture.bitmap, transform, opacity: 1 }];
  } else items = clippedToRectangle(drawPage(picture, matrix), frame, matrix);
  return aspect?.includes("slice") ? clippedToRectangle(items, room, context.matrix) : items;
}

function readPicture(element: Element, { file, style }: Context): BitmapFile | Page | undefined {
  const address = element.attributes.href?.trim();
  if (!address) return undefined;
  if (!address.startsWith("data:")) {
    file.warn(element, `the picture ${quoted(address)} is not read, since it is outside the file; embed it`);
    return undefined;
  }
  try {
    const bytes = decodeDataUrl(address);
    if (isXml(bytes)) return pageOf(new SvgFile(bytes, file.reading, () => file.lineOf(element)));
    const picture = readBitmap(bytes);
    if (!picture) throw new Error("it is neither a PNG nor a JPEG file, nor an SVG");
    const bitmap = PIXELATED.test(style["image-rendering"] ?? "") ? withSharpPixels(picture.bitmap) : picture.bitmap;
    file.reading.budget.spend("pixels in bitmaps", bitmap.width * bitmap.height);
    return { ...picture, bitmap };
  } catch (error) {
    if (error instanceof LimitError) throw error;
    file.unsupported(element, `an embedded picture is left out: ${(error as Error).message}`);
    return undefined;
  }
}

function decodeDataUrl(url: string): Uint8Array {
  const comma = url.indexOf(",");
  const encoded = url.slice(comma + 1).replace(/(%[\da-f]{2})+/gi, (escapes) => decodeURIComponent(escapes));
  if (!url.slice(0, comma).endsWith(";base64")) return new TextEncoder().encode(encoded);
  const binary = atob(encoded);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}
