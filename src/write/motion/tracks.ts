import { shift } from "../../geometry/matrix.ts";
import { alignPieces, blend } from "./blend.ts";
import type { Actor } from "./cast.ts";
import { type Ends, endsOf, isArrow, middleOf, reversedLine, stretchedTo } from "./lines.ts";
import { type Move, moveWithin, NO_MOVE, type Placed } from "./move.ts";
import { movedPiece, outlinesOf, type Piece } from "./pieces.ts";
import { heldEnds } from "./ties.ts";

/** A piece at each time from 0 to 1. */
export type Track = (t: number) => Piece;

const placed = (piece: Piece): Placed => ({ matrix: piece.matrix, outlines: outlinesOf([piece]) });

/** For two pieces in the same place, which can differ only in their paint. */
export function stayingTrack(first: Actor, second: Actor): Track | undefined {
  const pair = alignPieces(first.piece, second.piece);
  return pair && ((t) => blend(...pair, t));
}

export function movingTrack(
  first: Actor,
  second: Actor,
  outer: Move = first.carrier?.move ?? NO_MOVE,
): Track | undefined {
  const isTurnedRound =
    !isArrow(first.piece) && [0, 1].some((side) => first.ties?.[side] && first.ties[side] === second.ties?.[1 - side]);
  const pair = alignPieces(isTurnedRound ? reversedLine(first.piece) : first.piece, second.piece);
  if (!pair) return undefined;
  const [a, b] = pair;
  const ties = isTurnedRound ? first.ties?.toReversed() : first.ties;
  const anchors = [0, 1].map((side) => (ties?.[side] === second.ties?.[side] ? ties?.[side] : undefined));
  const isHeld = anchors.some(Boolean);
  const move = isHeld ? outer : moveWithin(outer, placed(a), placed(b));
  const hold = (isHeld || isArrow(a)) && heldEnds(anchors, endsOf(a), endsOf(b));
  return (t) => {
    const [from, to] = [movedPiece(a, move.forth(t)), movedPiece(b, move.back(t))];
    if (!hold) return blend(from, to, t);
    const last = endsOf(to);
    const ends = hold(endsOf(from).map((end, side) => end.lerp(last[side] ?? end, t)) as Ends, t);
    return blend(stretchedTo(from, ends), stretchedTo(to, ends), t);
  };
}

/** For a piece that only one picture has. It still moves with what holds it. */
export function fadingTrack({ piece, isOfFirst, carrier, ties }: Actor, move: Move = carrier?.move ?? NO_MOVE): Track {
  const hold =
    ties && (isOfFirst ? heldEnds(ties, endsOf(piece), undefined) : heldEnds(ties, undefined, endsOf(piece)));
  return (t) => {
    const moved = movedPiece(piece, isOfFirst ? move.forth(t) : move.back(t));
    const held = hold ? stretchedTo(moved, hold(endsOf(moved), t)) : moved;
    return { ...held, opacity: piece.opacity * (isOfFirst ? 1 - t : t) };
  };
}

/** How the label of a line moves. */
export function moveAlong(line: Track): Move {
  const since = (start: number): Move["forth"] => {
    const middle = middleOf(line(start));
    return (t) => {
      const { x, y } = middleOf(line(t)).sub(middle);
      return shift(x, y);
    };
  };
  return { forth: since(0), back: since(1) };
}
