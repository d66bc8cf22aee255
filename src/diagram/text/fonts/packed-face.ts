import { mapOutline } from "../../../geometry/outline.ts";
import { clustersOf } from "../../../scene/font-wishes.ts";
import type { Glyph, Outline } from "../../../scene/scene.ts";
import { loadPackedFont } from "../assets/load.ts";
import { outlineInk } from "../ink.ts";
import { OutlinePen } from "../outline-pen.ts";
import type { Face, Run } from "./face.ts";
import { type ContourPoint, type PackedFont, packedUnitsPerEm, unpackContour } from "./packed-font.ts";

const ligatures: Record<string, string> = { ff: "\ufb00", fi: "\ufb01", fl: "\ufb02", ffi: "\ufb03", ffl: "\ufb04" };
const xHeight = 0.45;

type Shape = Pick<Glyph, "advance" | "outline">;

/** A face that comes with the package. Its file is read when a character is first asked for. */
export class PackedFace implements Face {
  // The same for every face, so that mixed labels share a baseline. Capitals and digits sit about midway.
  readonly ascent = 0.9;
  readonly descent = 0.3;
  readonly #name: string;
  readonly #cell: number | undefined;
  readonly #shapes = new Map<string, Shape>();
  #loaded: PackedFont | undefined;

  /** With a `cell` width, every glyph is fitted to it and there are no ligatures. */
  constructor(name: string, cell?: number) {
    this.#name = name;
    this.#cell = cell;
  }

  get #font(): PackedFont {
    this.#loaded ??= loadPackedFont(this.#name);
    return this.#loaded;
  }

  has(character: string): boolean {
    return character in this.#font.glyphs;
  }

  shape(written: string, isBackwards = false): Run {
    const text = isBackwards ? clustersOf(written).reverse().join("") : written;
    const glyphs: Glyph[] = [];
    let width = 0;
    let base: { character: string; glyph: Glyph } | undefined;
    for (const piece of text.match(this.#cell ? /./gsu : /ff[il]?|f[il]|./gsu) ?? []) {
      const character = ligatures[piece] ?? piece;
      const shape = this.#shapeOf(character);
      if (base && isMark(character)) {
        glyphs.push(placeMark(piece, shape.outline, base.glyph));
        continue;
      }
      if (base) width += this.#kerning(base.character, character);
      base = { character, glyph: { text: piece, x: width, y: 0, ...shape } };
      glyphs.push(base.glyph);
      width += shape.advance;
    }
    return { glyphs, width };
  }

  #kerning(left: string, right: string): number {
    const row = this.#font.kerning[this.#font.glyphs[left]![1]]!;
    for (const amount in row) if (row[amount]!.includes(right)) return Number(amount) / packedUnitsPerEm;
    return 0;
  }

  #shapeOf(character: string): Shape {
    let shape = this.#shapes.get(character);
    if (!shape) {
      const [advance, , ...parts] = this.#font.glyphs[character]!;
      const pen = new OutlinePen();
      for (let i = 0; i < parts.length; i += 3) {
        drawContour(pen, unpackContour(this.#font.contours[parts[i]!]!, parts[i + 1]!, parts[i + 2]!));
      }
      shape = { advance: advance / packedUnitsPerEm, outline: pen.finish(1 / packedUnitsPerEm) };
      if (this.#cell && shape.advance > 0) shape = fitToCell(character, shape, this.#cell);
      this.#shapes.set(character, shape);
    }
    return shape;
  }
}

const isMark = (character: string): boolean => character >= "\u0300" && /\p{M}/u.test(character);

function drawContour(pen: OutlinePen, points: readonly ContourPoint[]): void {
  pen.moveTo(points[0]!.x, points[0]!.y);
  for (let i = 1; i < points.length; i++) {
    const { x, y, onCurve } = points[i]!;
    const next = points[i + 1]!;
    if (onCurve) {
      if (points[i - 1]!.onCurve) pen.lineTo(x, y);
    } else if (next.onCurve) pen.quadraticCurveTo(x, y, next.x, next.y);
    else pen.quadraticCurveTo(x, y, (x + next.x) / 2, (y + next.y) / 2);
  }
}

/** Centres an accent on its letter. Accents are drawn for lower case, so a taller letter lifts them. */
function placeMark(text: string, outline: Outline, base: Glyph): Glyph {
  const mark = outlineInk(outline);
  const lift = mark.bottom > xHeight ? Math.max(0, outlineInk(base.outline).top - xHeight) : 0;
  const centre = outline.verbs ? (mark.left + mark.right) / 2 : 0;
  return { text, x: base.x + base.advance / 2 - centre, y: lift, advance: 0, outline };
}

/** Centres a narrower glyph, and shrinks a wider one. Box-drawing characters keep their height, to stay joined. */
function fitToCell(character: string, { advance, outline }: Shape, cell: number): Shape {
  const across = Math.min(1, cell / advance);
  const up = character >= "\u2500" && character <= "\u259f" ? 1 : across;
  const matrix = [across, 0, 0, up, (cell - advance * across) / 2, ((1 - up) * xHeight) / 2] as const;
  return { advance: cell, outline: mapOutline(outline, matrix) };
}
