import { shift } from "../../geometry/matrix.ts";
import { mapOutline } from "../../geometry/outline.ts";
import type { Fill, Item, Scene, Typeface } from "../../scene/scene.ts";
import { faceStack, isFontName } from "./fonts/font.ts";
import { includeInk } from "./ink.ts";
import { shapeLine } from "./shape.ts";

const black: Fill = { paint: { kind: "colour", red: 0, green: 0, blue: 0, alpha: 1 }, rule: "nonzero" };
const lowerCaseHeight = 0.45;

/**
 * A character from the bundled fonts as paths, at one unit to the em, or nothing if they lack it.
 * The canvas is as wide as its advance, and reaches `depth` below the baseline.
 */
export function drawCharacter(
  character: string,
  { family, bold, italic }: Typeface = { family: "sans", bold: false, italic: false },
): { scene: Scene; depth: number } | undefined {
  const { faces } = faceStack(isFontName(family) ? family : "sans", bold, italic);
  const { glyphs, width, missing } = shapeLine(character.normalize("NFC"), faces);
  if (missing.length > 0) return undefined;
  const { top, bottom } = includeInk(glyphs, { left: 0, right: width, bottom: 0, top: lowerCaseHeight });
  const depth = Math.abs(bottom);
  const items = glyphs
    .filter(({ outline }) => outline.verbs !== "")
    .map(
      ({ outline, x, y }): Item => ({ kind: "path", outline: mapOutline(outline, shift(x, y + depth)), fill: black }),
    );
  return { scene: { width, height: top + depth, items, warnings: [] }, depth };
}
