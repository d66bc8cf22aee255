import type { Outline } from "./outline.ts";

/** A rectangle that holds something, not always tightly. It is empty if left is past right. */
export type Bounds = readonly [left: number, bottom: number, right: number, top: number];

export const NOTHING: Bounds = [Infinity, Infinity, -Infinity, -Infinity];

export function rectangle([left, bottom, right, top]: Bounds): Outline {
  return { verbs: "MLLLZ", coordinates: [left, bottom, right, bottom, right, top, left, top] };
}

export function outlineBounds({ coordinates }: Outline, margin = 0): Bounds {
  let [left, bottom, right, top] = NOTHING;
  for (let i = 0; i < coordinates.length; i += 2) {
    left = Math.min(left, coordinates[i]!);
    right = Math.max(right, coordinates[i]!);
    bottom = Math.min(bottom, coordinates[i + 1]!);
    top = Math.max(top, coordinates[i + 1]!);
  }
  return [left - margin, bottom - margin, right + margin, top + margin];
}
