import { about, determinant, IDENTITY, invert, type Matrix, mapPoint, multiply, shift } from "../../geometry/matrix.ts";
import { mapOutline, type Outline } from "../../geometry/outline.ts";
import { Vector } from "../../geometry/vector.ts";
import { type Bounds, boundsOf } from "./pieces.ts";

/** Where things are at time `t`, from 0 to 1: `forth` takes them from their place at 0, and `back` from that at 1. */
export interface Move {
  forth(t: number): Matrix;
  back(t: number): Matrix;
}

export const NO_MOVE: Move = { forth: () => IDENTITY, back: () => IDENTITY };

export const lerp = (a: number, b: number, t: number): number => a + (b - a) * t;
export const lerpAll = <Numbers extends readonly number[]>(a: Numbers, b: Numbers, t: number): Numbers =>
  a.map((value, index) => lerp(value, b[index] ?? value, t)) as readonly number[] as Numbers;
export const turning = (angle: number): Matrix => [
  Math.cos(angle),
  Math.sin(angle),
  -Math.sin(angle),
  Math.cos(angle),
  0,
  0,
];

/** Something as one picture has it. */
export interface Placed {
  matrix: Matrix;
  outlines: Outline[];
}

/** From one placing of something to another, by the shorter way round. */
export function moveBetween(from: Placed, to: Placed): Move {
  const undo = invert(from.matrix);
  const bounds = boundsOf(from.outlines);
  const whole = undo && trueChange(multiply(to.matrix, undo), from.outlines, boundsOf(to.outlines));
  const inverse = whole && invert(whole);
  if (!whole || !inverse) return NO_MOVE;
  const [a, b, c, d] = whole;
  const angle = angleOf(whole);
  const stretching = multiply(turning(-angle), [a, b, c, d, 0, 0]);
  const pivot = hingeOf(whole, bounds) ?? bounds.centre;
  const way = mapPoint(whole, pivot).sub(pivot);
  const forth = (t: number): Matrix =>
    multiply(shift(way.x * t, way.y * t), about(pivot, multiply(turning(angle * t), lerpAll(IDENTITY, stretching, t))));
  return { forth, back: (t) => multiply(forth(t), inverse) };
}

/** A reflection does not turn round, but over, as a card does. */
const angleOf = (m: Matrix): number => (determinant(m) > 0 ? Math.atan2(m[1] - m[2], m[0] + m[3]) : 0);

/** Two kinds of shape may be drawn at different scales for one size. Then only the turn between them is real. */
function trueChange(change: Matrix, outlines: Outline[], target: Bounds): Matrix {
  const turn = turning(angleOf(change));
  const { width, height } = boundsOf(outlines.map((outline) => mapOutline(outline, change)));
  const misfit = Math.hypot(width - target.width, height - target.height) / Math.hypot(target.width, target.height);
  const isRigid = turn.slice(0, 4).every((entry, index) => Math.abs(entry - (change[index] ?? 0)) < 1e-6);
  if (isRigid || misfit < 0.1) return change;
  const way = target.centre.sub(mapPoint(turn, boundsOf(outlines).centre));
  return multiply(shift(way.x, way.y), turn);
}

/** A point of the thing that stays where it is, like the foot of a clock's hand. */
function hingeOf([a, b, c, d, e, f]: Matrix, { centre, width, height }: Bounds): Vector | undefined {
  const solve = invert([1 - a, -b, -c, 1 - d, 0, 0]);
  const fixed = solve && mapPoint(solve, new Vector(e, f));
  const slack = Math.max(width, height) / 10;
  const isWithin =
    fixed && Math.abs(fixed.x - centre.x) <= width / 2 + slack && Math.abs(fixed.y - centre.y) <= height / 2 + slack;
  return isWithin ? fixed : undefined;
}

/** `outer` for a whole, and besides that whatever takes one of its pieces from `from` to `to`. */
export function moveWithin(outer: Move, from: Placed, to: Placed): Move {
  const undo = outer.back(0);
  const outlines = to.outlines.map((outline) => mapOutline(outline, undo));
  const own = moveBetween(from, { matrix: multiply(undo, to.matrix), outlines });
  return {
    forth: (t) => multiply(outer.forth(t), own.forth(t)),
    back: (t) => multiply(outer.forth(t), multiply(own.back(t), undo)),
  };
}
