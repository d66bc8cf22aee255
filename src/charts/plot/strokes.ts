// The shapes that marks are made of, cut to the frame. Nothing far outside it may reach a backend.
import type { Diagram } from "../../diagram/diagram.ts";
import { toPath } from "../../diagram/paths/constructors.ts";
import { fromVertices, hrule } from "../../diagram/shapes/lines.ts";
import { square } from "../../diagram/shapes/rectangles.ts";
import { p2, type Vector } from "../../geometry/vector.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Points to be joined, where undefined is a gap. */
export type Broken = readonly (Vector | undefined)[];

const SLACK = 1e-6;
/** Finer than a printer resolves, in ems. */
const GRAIN = 0.02;
export const DASHES = [0.5, 0.35];

export const lines = (runs: readonly (readonly Vector[])[]): Diagram =>
  toPath(runs.filter((run) => run.length > 1).map((run) => fromVertices(run))).stroke();

export const loops = (runs: readonly (readonly Vector[])[]): Diagram =>
  toPath(runs.filter((run) => run.length > 2).map((run) => fromVertices(run, { closed: true }))).stroke();

export const filled = (shape: Diagram, colour: string): Diagram => shape.fc(colour).lc("none");
export const blockSwatch = (colour: string): Diagram => filled(square(0.8), colour);
export const lineSwatch = (): Diagram => hrule(1.4);

export const isInside = ({ x, y }: Vector, { width, height }: Size): boolean =>
  x >= -SLACK && x <= width + SLACK && y >= -SLACK && y <= height + SLACK;

export const clamped = ({ x, y }: Vector, { width, height }: Size): Vector =>
  p2(Math.max(0, Math.min(width, x)), Math.max(0, Math.min(height, y)));

/** The corners of what lies in the frame of a rectangle, or none. */
export function boxBetween(from: Vector, to: Vector, frame: Size): Vector[] {
  const [a, b] = [clamped(from, frame), clamped(to, frame)];
  return a.x === b.x || a.y === b.y ? [] : [a, p2(b.x, a.y), b, p2(a.x, b.y)];
}

/** The stretches of a line that lie in the frame. */
export function runsInside(points: Broken, frame: Size): Vector[][] {
  const runs: Vector[][] = [];
  let before: Vector | undefined;
  for (const point of points) {
    const [wasInside, isNowInside] = [before && isInside(before, frame), point && isInside(point, frame)];
    if (point && isNowInside && (!before || wasInside)) {
      if (before) runs.at(-1)!.push(point);
      else runs.push([point]);
    } else if (before && point) {
      const [entry, exit] = sharesInside(before, point, frame);
      const at = (share: number): Vector => clamped(before!.lerp(point, share), frame);
      if (wasInside) runs.at(-1)!.push(at(Math.max(0, exit)));
      else if (isNowInside) runs.push([at(Math.min(1, entry)), point]);
      else if (entry < exit) runs.push([at(entry), at(exit)]);
    }
    before = point;
  }
  return runs.map(thinned);
}

/** The stretches of some lines that lie in the frame, and whose points pass a test. */
export function runsWhere(runs: readonly Vector[][], isKept: (point: Vector) => boolean, frame: Size): Vector[][] {
  const broken = runs.flatMap((run) => [...run.map((point) => (isKept(point) ? point : undefined)), undefined]);
  return runsInside(broken, frame);
}

/** Liang and Barsky's clipping: between which shares of the way a segment is in the frame. */
function sharesInside(from: Vector, to: Vector, { width, height }: Size): [entry: number, exit: number] {
  const sides = (start: number, end: number, length: number): number[] =>
    [(-SLACK - start) / (end - start), (length + SLACK - start) / (end - start)].sort((a, b) => a - b);
  const [across, up] = [sides(from.x, to.x, width), sides(from.y, to.y, height)];
  return [Math.max(0, across[0]!, up[0]!), Math.min(1, across[1]!, up[1]!)];
}

/** What lies in the frame of a polygon, by Sutherland and Hodgman's clipping. */
export function loopInside(polygon: readonly Vector[], { width, height }: Size): Vector[] {
  const depths: ((p: Vector) => number)[] = [(p) => p.x, (p) => p.y, (p) => width - p.x, (p) => height - p.y];
  const cut = (points: readonly Vector[], depth: (p: Vector) => number): Vector[] =>
    points.flatMap((point, i) => {
      const before = points.at(i - 1)!;
      const [was, is] = [depth(before), depth(point)];
      const crossing = was < 0 !== is < 0 ? [before.lerp(point, was / (was - is))] : [];
      return is < 0 ? crossing : [...crossing, point];
    });
  return depths.reduce(cut, thinned(polygon));
}

/** Of neighbours too close in x to tell apart, only the first, lowest, highest and last can be seen. */
function thinned(points: readonly Vector[]): Vector[] {
  if (points.length < 2000) return [...points];
  const kept: Vector[] = [];
  for (let first = 0, next = 1; first < points.length; first = next++) {
    let [low, high] = [first, first];
    for (; next < points.length && Math.abs(points[next]!.x - points[first]!.x) < GRAIN; next++) {
      if (points[next]!.y < points[low]!.y) low = next;
      if (points[next]!.y > points[high]!.y) high = next;
    }
    for (const i of new Set([first, Math.min(low, high), Math.max(low, high), next - 1])) kept.push(points[i]!);
  }
  return kept;
}
