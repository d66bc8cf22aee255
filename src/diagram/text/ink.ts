import type { Glyph, Outline } from "../../scene/scene.ts";

export interface Extent {
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
}

const nothing: Extent = { left: Infinity, bottom: Infinity, right: -Infinity, top: -Infinity };
const known = /* @__PURE__ */ new WeakMap<Outline, Extent>();

/** The box of an outline's points. Fonts put points at their curves' extremes, so it fits closely. */
export function outlineInk(outline: Outline): Extent {
  let ink = known.get(outline);
  if (!ink) {
    const xs = outline.coordinates.filter((_, i) => i % 2 === 0);
    const ys = outline.coordinates.filter((_, i) => i % 2 === 1);
    ink = { left: Math.min(...xs), bottom: Math.min(...ys), right: Math.max(...xs), top: Math.max(...ys) };
    known.set(outline, ink);
  }
  return ink;
}

/** Grows `extent` to hold glyphs whose baseline starts at (x, y). */
export function includeInk(glyphs: readonly Glyph[], extent = nothing, x = 0, y = 0): Extent {
  let { left, bottom, right, top } = extent;
  for (const glyph of glyphs) {
    const ink = outlineInk(glyph.outline);
    left = Math.min(left, x + glyph.x + ink.left);
    bottom = Math.min(bottom, y + glyph.y + ink.bottom);
    right = Math.max(right, x + glyph.x + ink.right);
    top = Math.max(top, y + glyph.y + ink.top);
  }
  return { left, bottom, right, top };
}
