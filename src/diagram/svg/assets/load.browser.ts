// What the browser build has in place of load.ts.

import reader from "asset:svg.cjs";
import { typesetter } from "../typesetter.ts";
import type * as onDisk from "./load.ts";

export const readSvg: typeof onDisk.readSvg = (source) =>
  (reader as typeof import("../svg.asset.ts")).readSvg(
    source,
    typesetter(() => undefined),
  );

/** Otherwise a page that shows only bitmaps would carry the reader and every font. */
export const svgAmongImages: typeof onDisk.svgAmongImages = () => {
  throw new Error("in a browser, write svgImage(bytes) for an SVG");
};
