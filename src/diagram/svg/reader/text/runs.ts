import { invert, type Matrix, multiply, shift } from "../../../../geometry/matrix.ts";
import { mapOutline } from "../../../../geometry/outline.ts";
import { describeCharacter } from "../../../../scene/font-wishes.ts";
import type { Item, Outline } from "../../../../scene/scene.ts";
import { PICTURE_BOX } from "../../../text/fonts/face.ts";
import { rectangle, SEGMENTS_PER_GLYPH } from "../../outlines.ts";
import { glyphOutlines } from "../clips.ts";
import type { Context, FontRequest, Typesetter } from "../context.ts";
import { filled, inPaintOrder, paintOf, type Target } from "../paint.ts";
import { stroked } from "../strokes.ts";
import { fontSizeOf, isVisible, type Style } from "../style.ts";
import { quoted, toLength } from "../values.ts";
import type { Element } from "../xml.ts";

/** Characters of one style that follow one another along a baseline. */
export interface Run extends ReturnType<Typesetter> {
  readonly text: string;
  readonly context: Context;
  /** Its width in the element's units, where `width` is in ems. */
  readonly advance: number;
}

/** The height of each line above the baseline, in ems. */
const DECORATIONS = { underline: -0.15, overline: 0.85, "line-through": 0.25 };
const DECORATION_THICKNESS = 0.06;
const MOST_FAMILIES = 20;

function fontOf(style: Style): FontRequest {
  const weight = style["font-weight"] ?? "";
  return {
    families: (style["font-family"] ?? "").split(",", MOST_FAMILIES).map((name) => name.replace(/["']/g, "").trim()),
    bold: weight.startsWith("bold") || Number(weight) >= 600,
    italic: /italic|oblique/.test(style["font-style"] ?? ""),
  };
}

export function setRun(written: string, element: Element, context: Context): Run {
  const { style, file } = context;
  const change = style["text-transform"];
  const text =
    change === "uppercase" ? written.toUpperCase() : change === "lowercase" ? written.toLowerCase() : written;
  const font = fontOf(style);
  const shaped = file.reading.typeset(text.normalize("NFC"), font);
  const [family = ""] = font.families;
  if (file.fontFaces.has(family) && shaped.typeface.family !== family) {
    file.warn(
      element,
      `the @font-face of ${quoted(family)} is not read; install that font, or turn the text into paths`,
    );
  }
  for (const character of shaped.missing) {
    file.warn(element, `no font has the character ${describeCharacter(character)}, so it is drawn as a box`);
  }
  const size = fontSizeOf(style);
  const inEms = (spacing: string | undefined): number => size && (toLength(spacing, size, size) ?? 0) / size;
  const [betweenLetters, betweenWords] = [inEms(style["letter-spacing"]), inEms(style["word-spacing"])];
  let added = 0;
  const glyphs = shaped.glyphs.map((glyph) => {
    const moved = added === 0 ? glyph : { ...glyph, x: glyph.x + added };
    if (glyph.advance > 0) added += betweenLetters + (glyph.text === " " ? betweenWords : 0);
    return moved;
  });
  const width = shaped.width + added;
  return { ...shaped, glyphs, width, text, context, advance: width * size };
}

/** Makes a run wider by moving its letters apart, so that the last still ends where the run does. */
export function spacedOut(run: Run, factor: number): Run {
  const extra = (run.width * (factor - 1)) / Math.max(1, run.glyphs.length - 1);
  const glyphs = run.glyphs.map((glyph, index) => ({ ...glyph, x: glyph.x + index * extra }));
  return { ...run, glyphs, width: run.width * factor, advance: run.advance * factor };
}

/** Called before characters are set, which takes longer than refusing them. */
export function payForText(text: string, { file }: Context): void {
  file.reading.budget.spend("path segments", SEGMENTS_PER_GLYPH * text.length);
}

/** `place` puts the start of the baseline into the element's coordinates. */
export function drawRun({ text, typeface, glyphs, width, context }: Run, place: Matrix, target: Target): Item[] {
  const { style, matrix } = context;
  const size = fontSizeOf(style);
  const fromEms = multiply(place, [size, 0, 0, -size, 0, 0]);
  const transform = multiply(matrix, fromEms);
  if (!isVisible(style) || !invert(transform)) return [];
  const paint = paintOf("fill", target, context);
  const lines = Object.entries(DECORATIONS)
    .filter(([name]) => style["text-decoration"]?.includes(name))
    .map(([, y]) => mapOutline(rectangle({ x: 0, y, width, height: DECORATION_THICKNESS }), transform));
  const fill = (outline: Outline): Item[] => (paint ? filled(outline, paint, target, context) : []);

  let letters: Item[] = [];
  if (paint?.kind === "pattern") letters = fill(glyphOutlines({ glyphs, transform }));
  else if (paint && glyphs.some(({ outline }) => outline.verbs !== "")) {
    letters = [{ kind: "text", text, isMath: false, typeface, glyphs, width, transform, paint }];
  }
  const { side, depth } = PICTURE_BOX;
  for (const { picture: bitmap, x } of glyphs) {
    const square = multiply(transform, multiply(shift(x, -depth), [side, 0, 0, side, 0, 0]));
    if (bitmap && paint) letters.push({ kind: "image", bitmap, transform: square, opacity: 1 });
  }
  const edge = (style.stroke ?? "none") === "none" ? undefined : glyphOutlines({ glyphs, transform: fromEms });
  const stroke = edge ? stroked(edge, mapOutline(edge, matrix), target, context) : [];
  return inPaintOrder({ fill: [...letters, ...lines.flatMap(fill)], stroke, markers: [] }, style);
}
