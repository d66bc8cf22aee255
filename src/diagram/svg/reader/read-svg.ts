import type { Drawing } from "../../../scene/drawing.ts";
import type { Item } from "../../../scene/scene.ts";
import type { Reading, Typesetter } from "./context.ts";
import { drawElement } from "./elements.ts";
import { Budget } from "./limits.ts";
import { drawPage, pageOf } from "./page.ts";
import { SvgFile } from "./svg-file.ts";

/** Throws if the file is not an SVG, or goes past a limit. It reads nothing but its argument. */
export function readSvg(source: Uint8Array | string, typeset: Typesetter): Drawing {
  const reading: Reading = {
    typeset,
    drawElement,
    budget: new Budget(),
    warnings: new Map(),
    unsupported: new Map(),
    depth: 0,
  };
  const page = pageOf(new SvgFile(source, reading));
  const parts = new Map<string, readonly Item[]>();
  const items = drawPage(page, [1, 0, 0, -1, 0, page.height], parts);
  const [warnings, unsupported] = [byLine(reading.warnings), byLine(reading.unsupported)];
  return { width: page.width, height: page.height, items, parts, warnings, unsupported };
}

const byLine = (warnings: Reading["warnings"]): string[] =>
  [...warnings].sort((a, b) => a[1] - b[1]).map(([message, line]) => `line ${line}: ${message}`);
