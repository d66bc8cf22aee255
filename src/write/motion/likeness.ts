// Which piece of one picture becomes which piece of the next.
import type { Actor } from "./cast.ts";
import { isArrow, isLine } from "./lines.ts";
import type { Likeness } from "./pairing.ts";
import { outlineOfMark } from "./pieces.ts";
import { isLink } from "./ties.ts";

/** Pieces are partners only within one part, and one with a name of its own only with a piece of that name. */
const homeOf = ({ carrier, piece }: Actor): string => `${carrier?.id} ${piece.parts[0]?.name}`;
export const formOf = ({ piece }: Actor): string =>
  piece.marks
    .map((mark) => (mark.kind === "text" ? `"${mark.text}` : mark.kind === "path" ? mark.outline.verbs : ""))
    .join();
const placeOf = ({ piece }: Actor): string =>
  piece.marks.map((mark) => outlineOfMark(mark).coordinates.map((value) => Math.round(value * 20))).join();

const inPlace = (actor: Actor): string => `${homeOf(actor)} ${formOf(actor)} ${placeOf(actor)}`;
const byTies: Likeness<Actor> = ({ ties, piece }) => {
  const ids = ties?.map((twins) => twins?.id ?? "");
  return ids && `${piece.marks.length} ${isArrow(piece) ? ids : ids.sort()}`;
};
/** This takes in the plain edge between two nodes that change places. */
const unmoved: Likeness<Actor> = (actor) =>
  actor.carrier && !actor.ties ? undefined : `${inPlace(actor)} ${byTies(actor)}`;
const heldInPlace: Likeness<Actor> = (actor) => (actor.ties ? inPlace(actor) : undefined);
const withinPart =
  (likeness: (actor: Actor) => string): Likeness<Actor> =>
  (actor) =>
    actor.carrier && (!actor.ties || isLink(actor.carrier.to.part)) ? `${homeOf(actor)} ${likeness(actor)}` : undefined;

/** The pairs of these rounds stay where they are. */
export const STAYING = [unmoved, heldInPlace];
/** The surest first. */
export const ROUNDS = [
  unmoved,
  byTies,
  heldInPlace,
  withinPart(inPlace),
  withinPart(formOf),
  withinPart(({ piece }) => `${piece.marks.map(({ kind }) => kind)} ${isLine(piece)}`),
];
