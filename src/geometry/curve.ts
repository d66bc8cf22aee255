import { type Matrix, mapPoint } from "./matrix.ts";
import { endHeading, hasLength, headingOf, paramAtLength, Segment, startHeading } from "./segment.ts";
import { origin, type Vector } from "./vector.ts";

/** The most segments in one trail or path. */
export const MOST_SEGMENTS = 10_000_000;

export function limitSegments(caller: string, count: number): void {
  if (count <= MOST_SEGMENTS) return;
  throw new RangeError(`${caller}: this makes ${Math.ceil(count)} segments, but the limit is ${MOST_SEGMENTS}`);
}

/**
 * Segments end to end from a starting point: what a located trail is, as plain geometry. A loop's segments include
 * the one that closes it. The parameter runs from 0 to 1, and every segment has an equal share of it.
 */
export class Curve {
  readonly start: Vector;
  readonly segments: readonly Segment[];
  readonly isLoop: boolean;
  /** Its points as they were given, if adding up the offsets would lose them, as it does after a pole. */
  readonly exactPoints: readonly Vector[] | undefined;
  #points: readonly Vector[] | undefined;
  #distances: number[] | undefined;

  constructor(start: Vector, segments: readonly Segment[], isLoop = false, points?: readonly Vector[]) {
    this.start = start;
    this.segments = segments;
    this.isLoop = isLoop;
    this.#points = this.exactPoints = points && losesPrecision(points) ? points : undefined;
  }

  static through(points: readonly Vector[]): Curve {
    const segments = points.slice(1).map((point, i) => new Segment(point.sub(points[i]!)));
    return new Curve(points[0] ?? origin, segments, false, points);
  }

  /** Where each segment starts, and then where the last one ends. */
  get points(): readonly Vector[] {
    this.#points ??= runningTotals(this.start, this.segments, (point, segment) => point.add(segment.offset));
    return this.#points;
  }

  get end(): Vector {
    return this.isLoop ? this.start : this.points.at(-1)!;
  }

  mapped(matrix: Matrix): Curve {
    const segments = this.segments.map((segment) => segment.mapped(matrix));
    const points = this.exactPoints?.map((point) => mapPoint(matrix, point));
    return new Curve(mapPoint(matrix, this.start), segments, this.isLoop, points);
  }

  /** A loop, by one more straight segment. */
  closed(): Curve {
    if (this.isLoop) return this;
    const closing = this.segments.length > 0 ? [new Segment(this.start.sub(this.end))] : [];
    return new Curve(this.start, this.segments.concat(closing), true, this.exactPoints?.concat(this.start));
  }

  /** A loop, by moving the end of the last segment to the start. */
  glued(): Curve {
    const last = this.segments.at(-1);
    if (!last) return this.closed();
    const closing = new Segment(this.start.sub(this.points.at(-2)!), last.controls);
    return new Curve(this.start, this.segments.with(-1, closing), true);
  }

  reversed(): Curve {
    const segments = this.segments.map((segment) => segment.reverse()).reverse();
    return new Curve(this.end, segments, this.isLoop, this.exactPoints?.toReversed());
  }

  /** The corners, and the ends of a line. A smooth joint is no vertex. */
  vertices(): Vector[] {
    const { segments, isLoop } = this;
    if (segments.length === 0) return [this.start];
    return this.points.filter((_, i) => {
      if (i === segments.length) return !isLoop;
      if (i === 0 && !isLoop) return true;
      const [before, after] = [endHeading(segments.at(i - 1)!), startHeading(segments[i]!)];
      // As in Haskell, a segment of no length makes no corner with its neighbours.
      return before.norm() > 0 && after.norm() > 0 && before.distance(after) > 3e-8;
    });
  }

  pointAt(param: number): Vector {
    const [index, t] = this.#locate(this.#wrapped(param));
    return this.segments[index]?.atParam(t).add(this.points[index]!) ?? this.start;
  }

  /** The derivative by the segment's own parameter. At a corner it is that of the segment that follows. */
  tangentAt(param: number): Vector {
    const [index, t] = this.#moving(...this.#locate(this.#wrapped(param)));
    return this.segments[index]?.tangentAtParam(t) ?? origin;
  }

  curvatureAt(param: number): number {
    const [index, t] = this.#locate(this.#wrapped(param));
    return this.segments[index]?.curvature(t) ?? 0;
  }

  /** The unit tangent, also at an end where a control point makes the derivative zero. */
  headingAt(param: number): Vector {
    const [index, t] = this.#moving(...this.#locate(this.#wrapped(param)));
    const segment = this.segments[index];
    return segment ? headingOf(segment, t) : origin;
  }

  /** The line between two parameters, which runs backwards if `to` is the smaller. A loop comes round again. */
  section(from: number, to: number): Curve {
    if (from > to) return this.section(to, from).reversed();
    if (this.segments.length === 0) return new Curve(this.start, []);
    if (this.isLoop && (from < 0 || to > 1)) {
      const lapsBefore = Math.floor(from);
      const laps = Math.ceil(to) - lapsBefore || 1;
      limitSegments("section", laps * this.segments.length);
      const unrolled = new Curve(this.start, Array<readonly Segment[]>(laps).fill(this.segments).flat());
      return unrolled.section((from - lapsBefore) / laps, (to - lapsBefore) / laps);
    }
    const [first, start] = this.#locate(from);
    const [last, end] = this.#locate(to);
    const pieces = this.segments.slice(first, end === 0 && last > first ? last : last + 1).map((segment, i) => {
      const [s, t] = [i === 0 ? start : 0, first + i === last ? end : 1];
      return s === 0 && t === 1 ? segment : segment.section(s, t);
    });
    return new Curve(this.segments[first]!.atParam(start).add(this.points[first]!), pieces);
  }

  get length(): number {
    return this.#lengths.at(-1)!;
  }

  paramAtLength(length: number): number {
    if (this.segments.length === 0) return 0;
    const lengths = this.#lengths;
    const laps = this.isLoop && this.length && length !== this.length ? Math.floor(length / this.length) : 0;
    const rest = length - laps * this.length;
    let [low, high] = [0, this.segments.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (lengths[middle + 1]! < rest) low = middle + 1;
      else high = middle;
    }
    const [extended] = rest < 0 || rest > this.length ? this.#moving(low, 0) : [low];
    return laps + (low + paramAtLength(this.segments[extended]!, rest - lengths[extended]!)) / this.segments.length;
  }

  get #lengths(): readonly number[] {
    this.#distances ??= runningTotals(0, this.segments, (length, segment) => length + segment.arcLength());
    return this.#distances;
  }

  #wrapped(param: number): number {
    return this.isLoop ? param - Math.floor(param) : param;
  }

  /** Parameters beyond the ends extend the first or last segment that has any length. */
  #locate(param: number): [index: number, t: number] {
    const count = this.segments.length;
    const index = Math.max(0, Math.min(count - 1, Math.floor(param * count)));
    const t = param * count - index;
    return [param < 0 || param > 1 ? this.#moving(index, t)[0] : index, t];
  }

  /** A repeated point makes a segment with no direction. The next one that has any stands in, or else the last. */
  #moving(index: number, t: number): [index: number, t: number] {
    const { segments } = this;
    let next = index;
    while (segments[next] && !hasLength(segments[next]!)) next++;
    if (segments[next]) return [next, next === index ? t : 0];
    return [Math.max(0, segments.findLastIndex(hasLength)), 1];
  }
}

function runningTotals<T>(start: T, segments: readonly Segment[], add: (total: T, segment: Segment) => T): T[] {
  const totals = [start];
  for (const segment of segments) totals.push(add(totals.at(-1)!, segment));
  return totals;
}

/** Whether any point is dwarfed by one before it, so that a running sum would not come back to it. */
function losesPrecision(points: readonly Vector[]): boolean {
  let farthest = 0;
  return points.some(({ x, y }) => {
    const size = Math.abs(x) + Math.abs(y);
    farthest = Math.max(farthest, size);
    return size > 0 && farthest > 1e6 * size;
  });
}
