// A line is a piece that starts with an open stroke. Any other marks that it has are its tips.
import { about, frameOf, type Matrix, mapPoint, multiply, shift } from "../../geometry/matrix.ts";
import { curvesOfOutline, mapOutline, type Outline, outlineSupport } from "../../geometry/outline.ts";
import { Vector } from "../../geometry/vector.ts";
import { reversedOutline } from "./outlines.ts";
import { boundsOf, type Mark, movedMark, outlineOfMark, type Piece } from "./pieces.ts";

export type Ends = [start: Vector, end: Vector];

export const isLine = ({ marks: [first] }: Piece): boolean =>
  first?.kind === "path" && !first.fill && !first.outline.verbs.includes("Z");
export const isArrow = (piece: Piece): boolean => isLine(piece) && piece.marks.length > 1;

const shaftOf = ({ marks }: Piece): Outline => outlineOfMark(marks[0] as Mark);
const pointAt = ({ coordinates }: Outline, index: number): Vector =>
  new Vector(coordinates.at(2 * index) ?? 0, coordinates.at(2 * index + 1) ?? 0);
const shaftEnds = (shaft: Outline): Ends => [pointAt(shaft, 0), pointAt(shaft, -1)];

function sideOf(tip: Mark, [start, end]: Ends): 0 | 1 {
  const { centre } = boundsOf([outlineOfMark(tip)]);
  return centre.distance(start) < centre.distance(end) ? 0 : 1;
}

/** Where it starts and ends, its tips included. */
export function endsOf(line: Piece): Ends {
  const shaft = shaftOf(line);
  const stops = shaftEnds(shaft);
  const ends: Ends = [...stops];
  for (const tip of line.marks.slice(1)) {
    const side = sideOf(tip, stops);
    const way = stops[side].sub(pointAt(shaft, side === 0 ? 1 : -2));
    if (way.norm() === 0) continue;
    const out = way.normalize();
    ends[side] = ends[side].add(
      out.scale(Math.max(0, outlineSupport(outlineOfMark(tip), out.x, out.y) - ends[side].dot(out))),
    );
  }
  return ends;
}

/** Where a label would be: halfway along, or in the gap that the line leaves for it. */
export function middleOf(line: Piece): Vector {
  const [first, second] = curvesOfOutline(shaftOf(line));
  if (!first) return pointAt(shaftOf(line), 0);
  return second ? first.end.lerp(second.start, 0.5) : first.pointAt(first.paramAtLength(first.length / 2));
}

export function reversedLine(line: Piece): Piece {
  const [shaft] = line.marks;
  return shaft?.kind === "path" ? { ...line, marks: [{ ...shaft, outline: reversedOutline(shaft.outline) }] } : line;
}

/** Turns and scales by as much as takes the vector `from` to `to`. */
function similarity(from: Vector, to: Vector): Matrix {
  const square = from.dot(from);
  return frameOf(square > 0 ? new Vector(from.dot(to) / square, from.cross(to) / square) : new Vector(1, 0));
}

const taking = (from: Vector, to: Vector, linear: Matrix): Matrix =>
  multiply(shift(to.x - from.x, to.y - from.y), about(from, linear));

/** The line between other ends. Its tips turn with it, and keep their size while there is room for them. */
export function stretchedTo(line: Piece, target: Ends): Piece {
  const [shaft, ...tips] = line.marks;
  const ends = endsOf(line);
  const [was, is] = [ends[1].sub(ends[0]), target[1].sub(target[0])];
  if (shaft?.kind !== "path" || was.norm() === 0) return line;
  const stops = shaftEnds(shaft.outline);
  const tipsLength = stops[0].distance(ends[0]) + stops[1].distance(ends[1]);
  const size = Math.min(1, is.norm() / Math.min(1.25 * tipsLength, was.norm()) || 0);
  const turn = similarity(was, is.scale((size * was.norm()) / (is.norm() || 1)));
  const places = [taking(ends[0], target[0], turn), taking(ends[1], target[1], turn)] as const;
  const [start, end] = [mapPoint(places[0], stops[0]), mapPoint(places[1], stops[1])];
  const outline = mapOutline(
    shaft.outline,
    taking(stops[0], start, similarity(stops[1].sub(stops[0]), end.sub(start))),
  );
  return { ...line, marks: [{ ...shaft, outline }, ...tips.map((tip) => movedMark(tip, places[sideOf(tip, stops)]))] };
}
