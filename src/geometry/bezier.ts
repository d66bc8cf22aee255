// One coordinate of a cubic Bézier curve, given by its four control values.

export function bezierAt(p0: number, p1: number, p2: number, p3: number, t: number): number {
  const s = 1 - t;
  return s * s * (s * p0 + 3 * t * p1) + t * t * (3 * s * p2 + t * p3);
}

/** The parameters strictly between 0 and 1, rising, at which the value stops rising or falling. */
export function turningPoints(p0: number, p1: number, p2: number, p3: number): number[] {
  const a = p3 - p0 + 3 * (p1 - p2);
  const b = 2 * (p0 - 2 * p1 + p2);
  const c = p1 - p0;
  // This form of the quadratic formula stays accurate as `a` nears 0. Roots that do not exist are NaN or infinite.
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  const roots = q / a < c / q ? [q / a, c / q] : [c / q, q / a];
  return roots.filter((t) => t > 0 && t < 1);
}

export function bezierMaximum(p0: number, p1: number, p2: number, p3: number): number {
  let most = Math.max(p0, p3);
  if (p1 <= most && p2 <= most) return most;
  for (const t of turningPoints(p0, p1, p2, p3)) most = Math.max(most, bezierAt(p0, p1, p2, p3, t));
  return most;
}

/** Where `f` changes sign between `low` and `high`. */
export function bisect(f: (t: number) => number, low: number, high: number): number {
  const startsAbove = f(low) > 0;
  for (let step = 0; step < 50; step++) {
    const middle = (low + high) / 2;
    if (f(middle) > 0 === startsAbove) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** The parameters from 0 to 1 at which the value crosses or touches 0. */
export function bezierRoots(p0: number, p1: number, p2: number, p3: number): number[] {
  const [least, most] = [Math.min(p0, p1, p2, p3), Math.max(p0, p1, p2, p3)];
  const slack = (most - least) * 1e-9;
  if (least > slack || most < -slack || least === most) return [];
  const at = (t: number): number => bezierAt(p0, p1, p2, p3, t);
  const stops = [0, ...turningPoints(p0, p1, p2, p3), 1];
  return stops.flatMap((t, i) => {
    const next = stops[i + 1] ?? t;
    if (Math.abs(at(t)) <= slack) return [t];
    return Math.abs(at(next)) > slack && at(t) > 0 !== at(next) > 0 ? [bisect(at, t, next)] : [];
  });
}
