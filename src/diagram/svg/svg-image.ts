import { refuse } from "../../geometry/arguments.ts";
import { Diagram } from "../diagram.ts";
import { readSvg } from "./assets/load.ts";
import { treeOf } from "./drawn-svg.ts";

/** As `image`, for the text or the bytes of an SVG. In a browser it is the only way, so that `image` stays small. */
export function svgImage(source: string | Uint8Array): Diagram {
  const isText = typeof source === "string";
  if (isText ? !source.includes("<") : !(source instanceof Uint8Array)) {
    refuse("svgImage", "the text or the bytes of an SVG", source, "for a file, write image(loadImage(file))");
  }
  try {
    return new Diagram(treeOf(readSvg(source)).node);
  } catch (error) {
    throw new Error(`svgImage: cannot use this SVG: ${(error as Error).message}`);
  }
}
