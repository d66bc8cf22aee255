import { createHash } from "node:crypto";
import { extname } from "node:path";
import type { Element } from "hast";
import { imageSize } from "image-size";
import type { Image } from "mdast";
import { decimal } from "../../../backends/shared/output.ts";
import { imageSizeOf } from "../../../document/image-size.ts";
import { warn } from "../../../document/messages.ts";
import { placeOf } from "../../../document/place.ts";
import { isFile } from "../../../document/resources.ts";
import { convertWith } from "../../convert-with.ts";
import type { Context } from "../context.ts";
import { addProperties, h } from "../hast.ts";
import { propertiesOf } from "./attributes.ts";
import { sizeStyle } from "./figures.ts";
import { embed, mediaTypeOf, readEmbedded } from "./files.ts";

/** CSS pixels to the em: beamer shows 96 pixels to the inch beside type of 11 points. */
const DECK_EM = 14.6;
const PAGE_EM = 16;
const POINTS_PER_PIXEL = 0.75;

export function convertImage(image: Image, context: Context): Element {
  const { file } = context;
  const at = placeOf(image, file);
  const path = image.path && showable(image.path);
  const drawn = image.path && !path ? svgOfPdf(readEmbedded(image.path, at, file)) : undefined;
  if (image.path && !path && !drawn) {
    warn(file, `browsers cannot show "${image.url}"; save an SVG or PNG of the same name beside it`, at);
    return h("span.lit-placeholder", {}, image.alt || image.url);
  }
  const src = drawn
    ? `data:image/svg+xml;base64,${drawn.toString("base64")}`
    : path
      ? embed(path, at, file)
      : image.url;
  const kind = mediaTypeOf(path ?? image.url)?.split("/")[0];
  const element =
    kind === "video" || kind === "audio"
      ? h(kind, { src, controls: true, ariaLabel: image.alt || undefined })
      : h("img", { src, alt: image.alt ?? "" });
  const bytes = drawn ?? (path && kind === "image" ? readEmbedded(path, at, file) : undefined);
  const pixels = bytes && pixelsOf(bytes);
  const em = context.isDeck ? DECK_EM : PAGE_EM;
  const size = imageSizeOf(image, em * POINTS_PER_PIXEL, (reason) => warn(file, reason, image));
  if (pixels) {
    const natural = `${decimal((pixels.width * (image.scale ? image.scale / POINTS_PER_PIXEL : 1)) / em)}em`;
    const style = sizeStyle(size, pixels.width / pixels.height, natural, context);
    addProperties(element, { className: ["lit-canvas"], style });
  } else if (size.width || size.height) {
    // With no known shape, the one side that is given stands for itself.
    const style = sizeStyle(size.width ? { width: size.width } : size, 1, "auto", context);
    addProperties(element, { style: `${style};${size.width ? "width" : "height"}:var(--lit-width)` });
  }
  return addProperties(element, { title: image.title ?? undefined }, propertiesOf(image));
}

/** A document that also goes to TeX may name a PDF, and keep a picture for the web beside it. */
function showable(path: string): string | undefined {
  if (mediaTypeOf(path)) return path;
  const stem = path.slice(0, path.length - extname(path).length);
  return [".svg", ".png", ".jpg"].map((extension) => stem + extension).find(isFile);
}

/** By the PDF's hash, since a preview weaves the same pictures at every save. */
const converted = new Map<string, Buffer | undefined>();
const MOST_REMEMBERED = 64;

/** The first page, if Poppler is installed. */
function svgOfPdf(bytes: Buffer): Buffer | undefined {
  if (!bytes.subarray(0, 1024).includes("%PDF-")) return undefined;
  const hash = createHash("sha256").update(bytes).digest("hex");
  if (converted.size >= MOST_REMEMBERED && !converted.has(hash)) converted.clear();
  if (!converted.has(hash)) converted.set(hash, convertWith(["pdftocairo", "-svg", "-l", "1", "-", "-"], bytes));
  return converted.get(hash);
}

function pixelsOf(bytes: Uint8Array): { width: number; height: number } | undefined {
  try {
    const { width, height, orientation = 1 } = imageSize(bytes);
    if (!(width > 0 && height > 0)) return undefined;
    return orientation > 4 ? { width: height, height: width } : { width, height };
  } catch {
    // The browser may still know what to make of it.
    return undefined;
  }
}
