import { bezierAt } from "./bezier.ts";
import { Segment } from "./segment.ts";
import { Vector } from "./vector.ts";

/** A segment where it lies, as its control points: two for a line, and four for a curve. */
export type Hull = readonly Vector[];

export function hullOf(start: Vector, { offset, controls }: Segment, end = start.add(offset)): Hull {
  return controls ? [start, start.add(controls[0]), start.add(controls[1]), end] : [start, end];
}

export function segmentOf([start, second, third, fourth]: Hull): Segment {
  const toSecond = second!.sub(start!);
  return fourth ? new Segment(fourth.sub(start!), [toSecond, third!.sub(start!)]) : new Segment(toSecond);
}

export function pointOn(hull: Hull, t: number): Vector {
  const [a, b, c, d] = hull as [Vector, Vector, Vector, Vector?];
  return d ? new Vector(bezierAt(a.x, b.x, c.x, d.x, t), bezierAt(a.y, b.y, c.y, d.y, t)) : a.lerp(b, t);
}

/** De Casteljau's construction. */
export function splitAt(hull: Hull, t: number): [before: Hull, after: Hull] {
  const between = (p: Vector, q: Vector): Vector => new Vector((1 - t) * p.x + t * q.x, (1 - t) * p.y + t * q.y);
  const [a, b, c, d] = hull as [Vector, Vector, Vector, Vector?];
  const ab = between(a, b);
  if (!d)
    return [
      [a, ab],
      [ab, b],
    ];
  const [bc, cd] = [between(b, c), between(c, d)];
  const [abc, bcd] = [between(ab, bc), between(bc, cd)];
  const middle = between(abc, bcd);
  return [
    [a, ab, abc, middle],
    [middle, bcd, cd, d],
  ];
}
