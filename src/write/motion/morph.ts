import type { Scene } from "../../scene/scene.ts";
import { type Actor, castOf } from "./cast.ts";
import { formOf, ROUNDS, STAYING } from "./likeness.ts";
import { middleOf } from "./lines.ts";
import { type Likeness, pairUp } from "./pairing.ts";
import { boundsOf, itemOf, outlinesOf } from "./pieces.ts";
import { fadingTrack, moveAlong, movingTrack, stayingTrack, type Track } from "./tracks.ts";

/**
 * The pictures between two scenes of one canvas, by a time from 0 to 1. Parts with the same name move from the one
 * to the other, lines between such parts follow them, and what else differs fades.
 */
export function morph(first: Scene, second: Scene): (t: number) => Scene {
  const [before, after] = castOf(first, second);
  const tracks = new Map<Actor, Track>();
  const partners = new Map<Actor, Actor>();
  const join = (a: Actor, b: Actor, track: Track | undefined): boolean => {
    if (!track) return false;
    tracks.set(a, track).set(b, track);
    partners.set(a, b);
    return true;
  };
  pairUp(before, after, ROUNDS, (a, b, round) =>
    join(a, b, (STAYING.includes(round) ? stayingTrack : movingTrack)(a, b)),
  );

  const lines = [before, after].map((actors) => actors.filter(({ ties }) => ties));
  for (const line of lines.flat()) if (!tracks.has(line)) tracks.set(line, fadingTrack(line));
  const labelled = new Map(
    [before, after].flatMap((actors, side) =>
      labelsAmong(
        actors.filter((actor) => !tracks.has(actor)),
        lines[side] ?? [],
      ),
    ),
  );
  const trackOf = (label: Actor): Track => tracks.get(labelled.get(label) as Actor) as Track;
  const numbers = new Map([...labelled.keys()].map((label, index) => [trackOf(label), index]));
  const onLine: Likeness<Actor> = (actor) =>
    labelled.has(actor) ? `${numbers.get(trackOf(actor))} ${formOf(actor)}` : undefined;
  pairUp(before, after, [onLine], (a, b) => join(a, b, movingTrack(a, b, moveAlong(trackOf(a)))));

  const shown = inPaintingOrder(before, after, partners).map(
    (actor) => tracks.get(actor) ?? fadingTrack(actor, labelled.has(actor) ? moveAlong(trackOf(actor)) : undefined),
  );
  const { width, height } = second;
  return (t) => ({ width, height, items: shown.map((track) => itemOf(track(t))), warnings: [] });
}

/** Each piece that stands by the middle of one of these lines, with that line. */
function labelsAmong(actors: Actor[], lines: Actor[]): [Actor, Actor][] {
  const middles = lines.map((line) => ({ line, middle: middleOf(line.piece), ...boundsOf(outlinesOf([line.piece])) }));
  return actors.flatMap((actor): [Actor, Actor][] => {
    const { centre, width, height } = boundsOf(outlinesOf([actor.piece]));
    const size = Math.hypot(width, height);
    const [nearest] = middles
      .filter((each) => each.line.piece.parts[0] === actor.piece.parts[0] && size < Math.hypot(each.width, each.height))
      .filter(({ middle }) => middle.distance(centre) < 1.2 * size)
      .sort((a, b) => a.middle.distance(centre) - b.middle.distance(centre));
    return nearest ? [[actor, nearest.line]] : [];
  });
}

/** As in the second picture, with each piece that goes just above the one that it lay on. */
function inPaintingOrder(before: Actor[], after: Actor[], partners: Map<Actor, Actor>): Actor[] {
  const above = new Map<Actor | undefined, Actor[]>();
  let under: Actor | undefined;
  for (const actor of before) {
    if (partners.has(actor)) under = partners.get(actor);
    else if (!above.get(under)?.push(actor)) above.set(under, [actor]);
  }
  return [...(above.get(undefined) ?? []), ...after.flatMap((actor) => [actor, ...(above.get(actor) ?? [])])];
}
