import type { Scene } from "../../scene/scene.ts";
import { moveBetween } from "./move.ts";
import { pairUp } from "./pairing.ts";
import { type Part, type Piece, takeApart } from "./pieces.ts";
import { type Anchor, type Body, bodyOf, isLink, tiesOf } from "./ties.ts";

/** A named part that both pictures have. */
export interface Twins extends Anchor {
  id: number;
}

/** A piece of one of the two pictures, and what it moves with. */
export interface Actor {
  piece: Piece;
  isOfFirst: boolean;
  /** The innermost part around it that both pictures have. */
  carrier: Twins | undefined;
  /** For a line, such parts at its start and at its end, if it has any. */
  ties: (Twins | undefined)[] | undefined;
}

/** The pieces of two pictures, in painting order. */
export function castOf(first: Scene, second: Scene): [Actor[], Actor[]] {
  const [a, b] = [takeApart(first), takeApart(second)];
  const bodies = [a.parts.map(bodyOf), b.parts.map(bodyOf)] as const;
  const twins = new Map<Part | undefined, Twins>();
  pairUp(...bodies, [({ part }) => part.fullName, ({ part }) => part.name], (from, to) => {
    const pair = { id: twins.size, from, to, move: moveBetween(from, to) };
    twins.set(from.part, pair).set(to.part, pair);
    return true;
  });
  const canvasSize = Math.hypot(first.width, first.height);
  const actorsOf = (pieces: Piece[], own: Body[], isOfFirst: boolean): Actor[] => {
    const solid = own.filter(({ part }) => !isLink(part));
    return pieces.map((piece) => {
      const carrier = twins.get(piece.parts.find((part) => twins.has(part)));
      const ties = tiesOf(piece, solid, canvasSize)?.map((body) => twins.get(body?.part));
      // A loop goes wherever its one part does.
      if (ties?.[0] && ties[0] === ties[1]) return { piece, isOfFirst, carrier: ties[0], ties: undefined };
      return { piece, isOfFirst, carrier, ties: ties?.some(Boolean) ? ties : undefined };
    });
  };
  return [actorsOf(a.pieces, bodies[0], true), actorsOf(b.pieces, bodies[1], false)];
}
