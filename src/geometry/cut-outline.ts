import { type Hull, segmentOf, splitAt } from "./control-points.ts";
import { eachPiece, type Outline } from "./outline.ts";
import { Vector } from "./vector.ts";

/** Whether an outline goes farther from a canvas than that is long. */
export function straysFrom({ coordinates }: Outline, width: number, height: number): boolean {
  const side = Math.max(width, height);
  for (let i = 0; i < coordinates.length; i++) if (coordinates[i]! < -side || coordinates[i]! > 2 * side) return true;
  return false;
}

/**
 * An outline that looks the same on a canvas, but does not go far from it. What lies well beyond an edge is pressed
 * flat there, which keeps every loop closed and its winding as it was.
 *
 * `reach` is how far ink can be from the outline. With a `period`, dashes keep their places.
 */
export function cutOutline(outline: Outline, width: number, height: number, reach = 0, period = 0): Outline {
  const margin = reach + Math.max(width, height);
  const pressed = (value: number, axis: number): number =>
    Math.max(-margin, Math.min((axis % 2 ? height : width) + margin, value));
  const c = outline.coordinates;
  if (!straysFrom(outline, width, height) || !c.every(Number.isFinite)) return outline;

  const press = ({ x, y }: Vector): Vector => new Vector(pressed(x, 0), pressed(y, 1));
  const centre = new Vector(width / 2, height / 2);
  const coordinates: number[] = [];
  let verbs = "";
  let pen: Vector | undefined;
  let lostLength = 0;
  const add = (verb: string, ...points: Vector[]): void => {
    verbs += verb;
    for (pen of points) coordinates.push(pen.x, pen.y);
  };
  // Halving, unlike solving for the crossing, stays exact beside an end when the other is 10^18 away.
  const follow = (points: Hull): void => {
    const [start, end] = [points[0]!, points.at(-1)!];
    const all = (test: (point: Vector) => boolean): boolean => points.every(test);
    if (all((point) => point.distance(press(point)) === 0)) {
      // A spike that points away from the canvas makes up for the part of a dash that was lost.
      const spike = period && ((lostLength % period) + period) % period;
      if (spike) for (const to of [start.lerp(centre, -spike / 2 / start.distance(centre)), start]) add("L", to);
      lostLength = 0;
      add(points[2] ? "C" : "L", ...points.slice(1));
    } else if (
      all(({ x }) => x < -reach - 1) ||
      all(({ y }) => y < -reach - 1) ||
      all(({ x }) => x > width + reach + 1) ||
      all(({ y }) => y > height + reach + 1)
    ) {
      const step = press(end).distance(pen!);
      if (period) lostLength += (segmentOf(points).arcLength() - step) % period;
      if (step > 0) add("L", press(end));
    } else for (const half of splitAt(points, 1 / 2)) follow(half);
  };
  eachPiece(
    outline,
    (p0, p1, p2, p3) => {
      const points = (p0 === p1 ? [p0, p3] : [p0, p1, p2, p3]).map((i) => new Vector(c[i]!, c[i + 1]!));
      if (!pen) add("M", press(points[0]!));
      follow(points);
    },
    (isLoop) => {
      if (isLoop) verbs += "Z";
      [pen, lostLength] = [undefined, 0];
    },
  );
  return { verbs, coordinates };
}
