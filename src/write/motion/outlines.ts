import type { Curve } from "../../geometry/curve.ts";
import { curvesOfOutline, type Outline } from "../../geometry/outline.ts";
import type { Vector } from "../../geometry/vector.ts";

type Cubic = [Vector, Vector, Vector, Vector];

/** Trying every start of a loop takes quadratic time. */
const MOST_STARTS = 64;

/** The same two outlines with the same verbs, so that their points correspond. Nothing if their subpaths do not. */
export function alignOutlines(a: Outline, b: Outline): [Outline, Outline] | undefined {
  if (a.verbs === b.verbs) return [a, b];
  const [first, second] = [curvesOfOutline(a), curvesOfOutline(b)];
  if (first.length !== second.length || first.some(({ isLoop }, index) => isLoop !== second[index]?.isLoop))
    return undefined;
  const pairs = first.map((curve, index) => alignCurves(curve, second[index] as Curve));
  const outline = (side: 0 | 1): Outline => ({
    verbs: pairs.map((pair, index) => `M${"C".repeat(pair[side].length)}${first[index]?.isLoop ? "Z" : ""}`).join(""),
    coordinates: pairs.flatMap((pair) =>
      pair[side].flatMap((cubic, index) => cubic.slice(index === 0 ? 0 : 1).flatMap(({ x, y }) => [x, y])),
    ),
  });
  return [outline(0), outline(1)];
}

export function reversedOutline(outline: Outline): Outline {
  const runs = curvesOfOutline(outline).map((curve) => reversed(cubicsOf(curve)));
  return {
    verbs: runs
      .map((cubics) => `M${"C".repeat(cubics.length)}`)
      .reverse()
      .join(""),
    coordinates: runs
      .reverse()
      .flatMap((cubics) =>
        cubics.flatMap((cubic, index) => cubic.slice(index === 0 ? 0 : 1).flatMap(({ x, y }) => [x, y])),
      ),
  };
}

function alignCurves(a: Curve, b: Curve): [Cubic[], Cubic[]] {
  const count = Math.max(a.segments.length, b.segments.length) * (a.isLoop ? 2 : 1);
  const [first, second] = [divided(cubicsOf(a), count), divided(cubicsOf(b), count)];
  if (!a.isLoop) return [first, second];
  // The least sum of squares does not depend on where the loops lie.
  const stride = Math.ceil(count / MOST_STARTS);
  let best = { cost: Number.POSITIVE_INFINITY, cubics: second };
  for (const way of [second, reversed(second)]) {
    for (let start = 0; start < count; start += stride) {
      const cubics = [...way.slice(start), ...way.slice(0, start)];
      const cost = cubics.reduce((sum, [point], index) => sum + point.distance((first[index] as Cubic)[0]) ** 2, 0);
      if (cost < best.cost) best = { cost, cubics };
    }
  }
  return [first, best.cubics];
}

const reversed = (cubics: Cubic[]): Cubic[] => cubics.map((cubic) => cubic.toReversed() as Cubic).reverse();

function cubicsOf({ start, segments }: Curve): Cubic[] {
  let from = start;
  return segments.map(({ offset, controls = [offset.scale(1 / 3), offset.scale(2 / 3)] }) => {
    const cubic: Cubic = [from, from.add(controls[0]), from.add(controls[1]), from.add(offset)];
    from = cubic[3];
    return cubic;
  });
}

/** The same curve in `count` cubics, which are shared out evenly. */
function divided(cubics: Cubic[], count: number): Cubic[] {
  const share = (index: number): number => Math.round((index * count) / cubics.length);
  return cubics.flatMap((cubic, index) => {
    const parts: Cubic[] = [];
    let [p, q, r, s] = cubic;
    for (let left = share(index + 1) - share(index); left > 0; left--) {
      const t = 1 / left;
      const [pq, qr, rs] = [p.lerp(q, t), q.lerp(r, t), r.lerp(s, t)];
      const [pqr, qrs] = [pq.lerp(qr, t), qr.lerp(rs, t)];
      const cut = pqr.lerp(qrs, t);
      parts.push([p, pq, pqr, cut]);
      [p, q, r] = [cut, qrs, rs];
    }
    return parts;
  });
}
