import type { Diagram } from "../../diagram/diagram.ts";
import type { Look } from "../options.ts";

const LINE_WIDTH = 0.5;

/** Sets the width and dashes of lines, which scale with the picture as its labels do. */
export function inked(diagram: Diagram, { lineWidth = LINE_WIDTH, dashes = [] }: Look): Diagram {
  return diagram.lwL(lineWidth).dashingL(dashes.map((length) => length || lineWidth));
}
