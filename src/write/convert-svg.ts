import { stretch } from "../geometry/matrix.ts";
import { TOO_MANY_COPIES } from "../scene/drawing.ts";
import { mapItems } from "../scene/map-items.ts";
import { convertWith } from "./convert-with.ts";
import type { WriterOptions } from "./writer.ts";

export const POINTS_PER_PIXEL = 0.75;
/** In points. PDF viewers take no longer page, and TeX has no length much above it. */
const LONGEST_SIDE = 14_400;
const OTHER_WAY = " (with rsvg-convert installed, the image is drawn in full)";

export class UnreadableSvg extends Error {}

interface Converted {
  bytes: Uint8Array;
  warnings?: readonly string[];
}

/** Our own reader comes first, so that the result is the same everywhere. librsvg is for what that cannot draw. */
export async function svgToPdf(svg: Uint8Array, read: WriterOptions["readSvg"]): Promise<Converted> {
  const byLibrsvg = (): Uint8Array | undefined => convertWith(["rsvg-convert", "--format=pdf"], svg);
  try {
    const { width, height, items, warnings, unsupported } = await read(svg);
    const bytes = unsupported.length > 0 ? byLibrsvg() : undefined;
    if (bytes) return { bytes, warnings };
    const scale = Math.min(POINTS_PER_PIXEL, LONGEST_SIDE / Math.max(width, height));
    const page = { width: width * scale, height: height * scale, items: mapItems(items, stretch(scale, scale)) };
    const { scenesToPdf } = await import("../backends/pdf/index.ts");
    return {
      bytes: await scenesToPdf([{ ...page, warnings }]),
      warnings: [...unsupported.map((warning) => warning + OTHER_WAY), ...warnings],
    };
  } catch (error) {
    const bytes = (error as { code?: string }).code === TOO_MANY_COPIES ? undefined : byLibrsvg();
    if (bytes) return { bytes };
    throw new UnreadableSvg((error as Error).message);
  }
}
