import { bezierMaximum } from "../../geometry/bezier.ts";
import { NOWHERE } from "../../geometry/extent.ts";
import { multiply, shift } from "../../geometry/matrix.ts";
import { eachPiece, mapOutline, type Outline, outlineSupport } from "../../geometry/outline.ts";
import type { Item, Stroke } from "../../scene/scene.ts";
import { strokeReach } from "../paths/drawn-outline.ts";

/** The unit vectors of the left, bottom, right and top. Lists of four go in this order. */
export const SIDES = [
  { x: -1, y: 0 },
  { x: 0, y: -1 },
  { x: 1, y: 0 },
  { x: 0, y: 1 },
] as const;

export const UNLIMITED: readonly number[] = [Infinity, Infinity, Infinity, Infinity];

/** How far a clip lets anything reach on each side, within the limits of the clips around it. */
export function clipLimits(clip: Outline, outer: readonly number[]): number[] {
  return SIDES.map(({ x, y }, side) => Math.min(outer[side]!, outlineSupport(clip, x, y)));
}

/** How far the ink of paths and text reaches on each side. */
export function inkReach(items: readonly Item[], outerLimits: readonly number[] = UNLIMITED): number[] {
  const most = [NOWHERE, NOWHERE, NOWHERE, NOWHERE];
  const pending = [{ items, limits: outerLimits }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { limits } = next;
    const reach = [NOWHERE, NOWHERE, NOWHERE, NOWHERE];
    for (const item of next.items) {
      if (item.kind === "path") addOutline(reach, item.outline, item.stroke);
      else if (item.kind === "group") {
        pending.push({ items: item.items, limits: item.clip ? clipLimits(item.clip.outline, limits) : limits });
      } else if (item.kind === "text") {
        for (const { outline, x, y } of item.glyphs) {
          addOutline(reach, mapOutline(outline, multiply(item.transform, shift(x, y))), undefined);
        }
      }
    }
    for (let side = 0; side < 4; side++) most[side] = Math.max(most[side]!, Math.min(reach[side]!, limits[side]!));
  }
  return most;
}

/** Grows `reach` to hold the box with the given middle and half-sides. */
function addBox(reach: number[], x: number, y: number, halfWidth: number, halfHeight: number): void {
  reach[0] = Math.max(reach[0]!, halfWidth - x);
  reach[1] = Math.max(reach[1]!, halfHeight - y);
  reach[2] = Math.max(reach[2]!, halfWidth + x);
  reach[3] = Math.max(reach[3]!, halfHeight + y);
}

/** One end of a segment, with the unit vector that points out of the segment there. */
interface End {
  readonly x: number;
  readonly y: number;
  readonly outX: number;
  readonly outY: number;
}

/** Takes caps and joins into account, and takes a dashed line to be solid. */
function addOutline(reach: number[], outline: Outline, stroke: Stroke | undefined): void {
  const c = outline.coordinates;
  const half = (stroke?.width ?? 0) / 2;
  const slack = strokeReach(stroke);
  const isInner = (i: number): boolean =>
    slack - c[i]! < reach[0]! &&
    slack - c[i + 1]! < reach[1]! &&
    slack + c[i]! < reach[2]! &&
    slack + c[i + 1]! < reach[3]!;
  // The ends of the subpath so far: null if one lies too far inside to matter.
  let first: End | null | undefined;
  let last: End | null | undefined;
  eachPiece(
    outline,
    (p0, p1, p2, p3) => {
      if (isInner(p0) && isInner(p3) && (p0 === p1 || (isInner(p1) && isInner(p2)))) {
        first ??= null;
        last = null;
        return;
      }
      if (p0 !== p1) addBulges(reach, c, p0, half);
      const start = endOf(c, p0, p1) ?? endOf(c, p0, p2) ?? endOf(c, p0, p3);
      const end = endOf(c, p3, p2) ?? endOf(c, p3, p1) ?? endOf(c, p3, p0);
      if (!start || !end) {
        if (stroke && stroke.cap !== "butt") addBox(reach, c[p0]!, c[p0 + 1]!, half, half);
        return;
      }
      addBox(reach, start.x, start.y, half * Math.abs(start.outY), half * Math.abs(start.outX));
      addBox(reach, end.x, end.y, half * Math.abs(end.outY), half * Math.abs(end.outX));
      if (stroke && last) addJoin(reach, last, start, stroke);
      if (first === undefined) first = start;
      last = end;
    },
    (isLoop) => {
      if (stroke && isLoop && first && last) addJoin(reach, last, first, stroke);
      if (stroke && !isLoop) for (const end of [first, last]) if (end) addCap(reach, end, stroke);
      first = last = undefined;
    },
  );
}

function endOf(c: readonly number[], tip: number, from: number): End | undefined {
  const x = c[tip]! - c[from]!;
  const y = c[tip + 1]! - c[from + 1]!;
  const length = Math.sqrt(x * x + y * y);
  return length > 1e-9 ? { x: c[tip]!, y: c[tip + 1]!, outX: x / length, outY: y / length } : undefined;
}

/** Where the curve at `start` reaches farther than its ends do, it runs along the side, so all its width sticks out. */
function addBulges(reach: number[], c: readonly number[], start: number, half: number): void {
  for (let side = 0; side < 4; side++) {
    const sign = side < 2 ? -1 : 1;
    const i = start + (side % 2);
    const most = bezierMaximum(sign * c[i]!, sign * c[i + 2]!, sign * c[i + 4]!, sign * c[i + 6]!);
    if (most > sign * c[i]! && most > sign * c[i + 6]!) reach[side] = Math.max(reach[side]!, most + half);
  }
}

function addCap(reach: number[], { x, y, outX, outY }: End, { cap, width }: Stroke): void {
  const half = width / 2;
  if (cap === "round") addBox(reach, x, y, half, half);
  if (cap === "square") addBox(reach, x + half * outX, y + half * outY, half * Math.abs(outY), half * Math.abs(outX));
}

function addJoin(reach: number[], before: End, after: End, { join, width, miterLimit }: Stroke): void {
  if (join === "round") addBox(reach, after.x, after.y, width / 2, width / 2);
  const sine = Math.abs(before.outX * after.outY - before.outY * after.outX);
  if (join !== "miter" || sine < 1e-6) return;
  // The miter's point, in half widths from the corner.
  const x = (before.outX + after.outX) / sine;
  const y = (before.outY + after.outY) / sine;
  if (x * x + y * y <= miterLimit ** 2) addBox(reach, after.x + (x * width) / 2, after.y + (y * width) / 2, 0, 0);
}
