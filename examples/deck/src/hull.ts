export type Point = [x: number, y: number];

// #region turn
function turnsLeft([ax, ay]: Point, [bx, by]: Point, [cx, cy]: Point) {
  return (bx - ax) * (cy - ay) > (by - ay) * (cx - ax);
}
// #endregion

// #region chain
export function chain(points: Point[]): Point[] {
  const kept: Point[] = [];
  for (const p of points) {
    while (kept.length > 1) {
      const [a, b] = kept.slice(-2);
      if (turnsLeft(a, b, p)) break;
      kept.pop();
    }
    kept.push(p);
  }
  return kept;
}
// #endregion

// #region hull
export function convexHull(points: Point[]): Point[] {
  const sorted = points.toSorted((p, q) => p[0] - q[0] || p[1] - q[1]);
  const halves = [chain(sorted), chain(sorted.toReversed())];
  return halves.flatMap((half) => half.slice(0, -1));
}
// #endregion
