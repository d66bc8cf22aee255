/**
 * A bundled font as the build leaves it: plain JSON, from which one glyph can be read without touching the others.
 * Opening a TrueType file and shaping a first word takes many times longer. Lengths are thousandths of an em.
 */
export interface PackedFont {
  /** By character. Ligatures stand under their presentation forms, such as U+FB01. */
  readonly glyphs: Readonly<Record<string, PackedGlyph>>;
  /** Shared by the glyphs, so that an accented letter costs a few bytes. */
  readonly contours: readonly string[];
  /** A row maps an adjustment to the following characters that get it. */
  readonly kerning: readonly Readonly<Record<string, string>>[];
}

/** After the advance and the row of `kerning`, each contour takes three numbers: its index, and its x and y. */
export type PackedGlyph = readonly [advance: number, kerningRow: number, ...contours: number[]];

export const packedUnitsPerEm = 1000;

/** As in TrueType, a point off the curve is a quadratic control, and two in a row imply one on it halfway between. */
export interface ContourPoint {
  readonly x: number;
  readonly y: number;
  readonly onCurve: boolean;
}

// Starting at "#" avoids the control characters and the quotation mark, which JSON escapes.
const firstCode = 35;
const foldSign = (n: number): number => (n << 1) ^ (n >> 31);
const unfoldSign = (n: number): number => (n >> 1) ^ -(n & 1);

/** Two characters for each point after the first, which must be on the curve: its step from the one before. */
export function packContour(points: readonly ContourPoint[]): string {
  const codes = points.slice(1).flatMap(({ x, y, onCurve }, i) => {
    const previous = points[i]!;
    return [foldSign(x - previous.x) * 2 + Number(onCurve), foldSign(y - previous.y)];
  });
  return String.fromCharCode(...codes.map((code) => code + firstCode));
}

/** The inverse of `packContour`, given the first point. */
export function unpackContour(packed: string, x: number, y: number): ContourPoint[] {
  const points = [{ x, y, onCurve: true }];
  for (let i = 0; i < packed.length; i += 2) {
    const code = packed.charCodeAt(i) - firstCode;
    x += unfoldSign(code >> 1);
    y += unfoldSign(packed.charCodeAt(i + 1) - firstCode);
    points.push({ x, y, onCurve: (code & 1) === 1 });
  }
  return points;
}
