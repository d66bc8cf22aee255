import type { Curve } from "../curve.ts";
import { outlineHits, outlineOf } from "../outline.ts";
import { unitY, Vector } from "../vector.ts";

/** So few loops are not worth the count, which would hardly ever find too many. */
const MOST_UNCOUNTED = 100;
const STRIPS = 40;
/** Bounds the pairs that are compared in a strip. */
const MOST_STRANDS = 1000;

/** Heights at the two sides of a strip, or the places of those sides. */
type Sides = [left: number, right: number];

/**
 * Whether some loops plainly cross in more than `most` places, which is far quicker to tell than where. A loop that
 * meets each side of an upright strip twice has two strands through it, and strands that change order there cross.
 * Other crossings are missed.
 */
export function plainlyCrossMore(loops: readonly Curve[], tolerance: number, most: number): boolean {
  if (loops.length <= MOST_UNCOUNTED) return false;
  // A column of like shapes crosses at its very sides, where no strand gets through a strip, so all is turned askew.
  const turned = loops.map((loop) => loop.mapped([0.8, 0.6, -0.6, 0.8, 0, 0]));
  const outlines = turned.map((loop) => outlineOf([loop]));
  const xs = turned.flatMap((loop) => loop.points.map((point) => point.x)).sort((p, q) => p - q);
  const places = new Set<string>();
  for (let strip = 0; strip < STRIPS; strip++) {
    const sides = [strip, strip + 1].map((i) => xs.at((xs.length * i) / (STRIPS + 1))) as Sides;
    const strands = outlines
      .flatMap((outline) => {
        const [left, right] = sides.map((x) => outlineHits(outline, new Vector(x, 0), unitY).sort((p, q) => p - q));
        return left!.length === 2 && right!.length === 2 ? left!.map((y, i): Sides => [y, right![i]!]) : [];
      })
      .slice(0, MOST_STRANDS);
    for (const p of strands) {
      // Steep strands that run together differ more in height.
      const slack = tolerance * Math.hypot(1, (p[1] - p[0]) / (sides[1] - sides[0]));
      for (const q of strands) {
        const above = p[0] - q[0];
        const below = q[1] - p[1];
        if (above <= slack || below <= slack) continue;
        const place = [sides, p].map((at) => Math.round((at[0] * below + at[1] * above) / (above + below) / tolerance));
        if (places.add(place.join()).size > most) return true;
      }
    }
  }
  return false;
}
