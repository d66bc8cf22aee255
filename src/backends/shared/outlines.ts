import type { Matrix, Outline, PathItem, TextItem } from "../../scene/scene.ts";

export function applyMatrix([a, b, c, d, e, f]: Matrix, x: number, y: number): [x: number, y: number] {
  return [a * x + c * y + e, b * x + d * y + f];
}

/** First `inner`, then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d] = outer;
  const [p, q, r, s, x, y] = inner;
  return [a * p + c * q, b * p + d * q, a * r + c * s, b * r + d * s, ...applyMatrix(outer, x, y)];
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const k = 1 / (a * d - b * c);
  return [k * d, -k * b, -k * c, k * a, k * (c * f - d * e), k * (b * e - a * f)];
}

export const scaling = (x: number, y = x): Matrix => [x, 0, 0, y, 0, 0];

export function transformOutline({ verbs, coordinates }: Outline, matrix: Matrix): Outline {
  const moved: number[] = [];
  for (let i = 0; i < coordinates.length; i += 2) {
    moved.push(...applyMatrix(matrix, coordinates[i]!, coordinates[i + 1]!));
  }
  return { verbs, coordinates: moved };
}

/** All the outlines as one. */
export function joinOutlines(outlines: readonly Outline[]): Outline {
  return {
    verbs: outlines.map(({ verbs }) => verbs).join(""),
    coordinates: outlines.flatMap(({ coordinates }) => coordinates),
  };
}

/** The text as an ordinary filled path on the canvas. */
export function textAsPath({ glyphs, transform, paint }: TextItem): PathItem {
  const placed = glyphs.map(({ outline, x, y }) => transformOutline(outline, multiply(transform, [1, 0, 0, 1, x, y])));
  return { kind: "path", outline: joinOutlines(placed), fill: { paint, rule: "nonzero" } };
}
