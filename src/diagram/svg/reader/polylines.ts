import { bezierAt } from "../../../geometry/bezier.ts";
import { eachPiece, type Outline } from "../../../geometry/outline.ts";

/** A straight piece of an outline: where it starts, and how far it goes. */
export type Chord = (x: number, y: number, dx: number, dy: number) => void;

export function eachChord(outline: Outline, chordsPerCurve: number, visit: Chord): void {
  const c = outline.coordinates;
  eachPiece(outline, (p0, p1, p2, p3) => {
    const count = p0 === p1 ? 1 : chordsPerCurve;
    let [x, y] = [c[p0]!, c[p0 + 1]!];
    for (let step = 1; step <= count; step++) {
      const nextX = bezierAt(c[p0]!, c[p1]!, c[p2]!, c[p3]!, step / count);
      const nextY = bezierAt(c[p0 + 1]!, c[p1 + 1]!, c[p2 + 1]!, c[p3 + 1]!, step / count);
      visit(x, y, nextX - x, nextY - y);
      [x, y] = [nextX, nextY];
    }
  });
}

export function lengthAlong(outline: Outline): number {
  let length = 0;
  eachChord(outline, 16, (_x, _y, dx, dy) => {
    length += Math.hypot(dx, dy);
  });
  return length;
}

/** Without the moves that nothing follows. For a fill, every subpath is closed. */
export function tidied(outline: Outline, isForFill: boolean): Outline {
  const { verbs, coordinates } = outline;
  if (!(isForFill ? /[^Z](M|$)/ : /M(M|$)/).test(verbs)) return outline;
  const kept = { verbs: "", coordinates: [] as number[] };
  let at = 0;
  for (const subpath of verbs.split(/(?=M)/)) {
    const start = at;
    for (const verb of subpath) at += verb === "C" ? 6 : verb === "Z" ? 0 : 2;
    if (subpath === "M" || (isForFill && subpath === "ML")) continue;
    kept.verbs += isForFill && !subpath.endsWith("Z") ? `${subpath}Z` : subpath;
    for (let i = start; i < at; i++) kept.coordinates.push(coordinates[i]!);
  }
  return kept;
}

export function joined(outlines: readonly Outline[]): Outline {
  return {
    verbs: outlines.map(({ verbs }) => verbs).join(""),
    coordinates: outlines.flatMap(({ coordinates }) => coordinates),
  };
}
