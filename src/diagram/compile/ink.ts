import { bezierAt, turningPoints } from "../../geometry/bezier.ts";
import { NOWHERE, supportUnder } from "../../geometry/extent.ts";
import { multiply, shift } from "../../geometry/matrix.ts";
import { eachPiece, type Outline, outlineSupport } from "../../geometry/outline.ts";
import { Vector } from "../../geometry/vector.ts";
import type { Item, Stroke } from "../../scene/scene.ts";
import { strokeReach } from "../paths/drawn-outline.ts";

/** How far the ink of paths and text reaches along a unit vector. */
export function inkSupport(items: readonly Item[], side: Vector): number {
  let most = NOWHERE;
  const pending = [{ items, limit: Number.POSITIVE_INFINITY }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    for (const item of next.items) {
      if (item.kind === "group") {
        const clip = item.clip ? outlineSupport(item.clip.outline, side.x, side.y) : next.limit;
        pending.push({ items: item.items, limit: Math.min(next.limit, clip) });
      } else most = Math.max(most, Math.min(next.limit, itemSupport(item, side)));
    }
  }
  return most;
}

function itemSupport(item: Item, side: Vector): number {
  if (item.kind === "path") {
    const bare = outlineSupport(item.outline, side.x, side.y);
    return item.stroke ? strokeSupport(item.outline, item.stroke, side, bare) : bare;
  }
  if (item.kind !== "text") return NOWHERE;
  return item.glyphs.reduce((most, glyph) => {
    const shape = { support: (x: number, y: number): number => outlineSupport(glyph.outline, x, y) };
    return Math.max(most, supportUnder(shape, multiply(item.transform, shift(glyph.x, glyph.y)), side.x, side.y));
  }, NOWHERE);
}

/** A segment's four control points, as `eachPiece` gives them. */
type Controls = readonly [number, number, number, number];

/** Takes caps and joins into account, and takes a dashed line to be solid. */
function strokeSupport(outline: Outline, stroke: Stroke, side: Vector, bare: number): number {
  const c = outline.coordinates;
  const half = stroke.width / 2;
  const tooFar = bare - strokeReach(stroke);
  const along = (i: number): number => c[i]! * side.x + c[i + 1]! * side.y;
  const differ = (i: number, k: number): boolean => Math.abs(c[i]! - c[k]!) + Math.abs(c[i + 1]! - c[k + 1]!) > 1e-7;
  /** The unit vector from the rest of a segment towards one of its ends. */
  const outward = (end: number, ...rest: number[]): Vector => {
    const from = rest.find((i) => differ(i, end))!;
    return new Vector(c[end]! - c[from]!, c[end + 1]! - c[from + 1]!).normalize();
  };
  let most = stroke.cap === "butt" ? bare : bare + half;
  let first: Controls | undefined;
  let last: Controls | undefined;

  const cap = (end: number, ...rest: number[]): void => {
    const out = outward(end, ...rest);
    const beyond = stroke.cap === "square" ? Math.max(0, out.dot(side)) : 0;
    most = Math.max(most, along(end) + half * (Math.abs(out.cross(side)) + beyond));
  };
  const join = (before: Controls, after: Controls): void => {
    if (along(after[0]) < tooFar) return;
    const [u, v] = [outward(before[3], before[2], before[1], before[0]), outward(...after)];
    const sine = Math.abs(u.cross(v));
    let reach = Math.max(Math.abs(u.cross(side)), Math.abs(v.cross(side)));
    if (stroke.join === "round") reach = 1;
    else if (stroke.join === "miter" && sine > 1e-6 && u.add(v).norm() <= stroke.miterLimit * sine) {
      reach = Math.max(reach, u.add(v).dot(side) / sine);
    }
    most = Math.max(most, along(after[0]) + half * reach);
  };

  eachPiece(
    outline,
    (p0, p1, p2, p3) => {
      if (!differ(p0, p3) && !differ(p0, p1) && !differ(p0, p2)) return;
      const piece = [p0, p1, p2, p3] as const;
      if (last) join(last, piece);
      first ??= piece;
      last = piece;
      if (p0 === p1) return;
      const heights = [along(p0), along(p1), along(p2), along(p3)] as const;
      for (const t of turningPoints(...heights)) most = Math.max(most, bezierAt(...heights, t) + half);
    },
    (isLoop) => {
      if (first && last && isLoop) join(last, first);
      else if (first && last) {
        cap(...first);
        cap(last[3], last[2], last[1], last[0]);
      }
      first = last = undefined;
    },
  );
  return most;
}
