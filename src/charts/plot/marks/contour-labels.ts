import type { Diagram } from "../../../diagram/diagram.ts";
import { mconcat } from "../../../diagram/layout/combine.ts";
import { p2, type Vector } from "../../../geometry/vector.ts";
import type { Words } from "../lettering.ts";
import type { Frame } from "../mark.ts";
import { lines, runsWhere } from "../strokes.ts";

const MOST_PLACES_TRIED = 60;
/** A label may just touch a neighbouring line, which then gives way. */
const LEAST_ROOM = 0.9;

/** Each level's lines, with a gap for its label if there is a clear place. A gap needs no colour, as a patch would. */
export function labelledLines(levels: Vector[][][], words: Words[], frame: Frame, above: Diagram): Diagram {
  let runs = levels;
  const labels: Diagram[] = [];
  const taken: Vector[] = [];
  words.forEach((word, index) => {
    const label = frame.letter(word);
    const half = p2(label.width / 2 + 0.15, 0.5);
    const others = runs.flatMap((some, i) => (i === index ? [] : some.flat()));
    let best: { at: Vector; room: number } | undefined;
    for (const at of placesOn(runs[index]!, half)) {
      const toBeat = best?.room ?? LEAST_ROOM;
      let room = roomInFrame(at, half, frame);
      for (const other of taken) room = Math.min(room, reach(other, at, half) / 3);
      for (let i = 0; i < others.length && room > toBeat; i++) room = Math.min(room, reach(others[i]!, at, half));
      if (room > toBeat && !crosses(above, at, half)) best = { at, room };
    }
    if (!best) return;
    const { at } = best;
    taken.push(at);
    labels.push(label.moveTo(at));
    runs = runs.map((some) => runsWhere(some, (point) => reach(point, at, half) >= 1, frame));
  });
  return mconcat([...labels, lines(runs.flat())]);
}

/** Under 1 if the point is in the box with these half-sides. */
const reach = (point: Vector, centre: Vector, half: Vector): number =>
  Math.max(Math.abs(point.x - centre.x) / half.x, Math.abs(point.y - centre.y) / half.y);

const roomInFrame = ({ x, y }: Vector, half: Vector, { width, height }: Frame): number =>
  Math.min(x / half.x, (width - x) / half.x, y / half.y, (height - y) / half.y) - 0.4;

const crosses = (diagram: Diagram, centre: Vector, half: Vector): boolean =>
  [half, half.reflectX()].some((diagonal) => diagram.trace(centre, diagonal).some((t) => Math.abs(t) < 1.4));

/** A label would wipe out a small loop, so those have none. */
function placesOn(runs: Vector[][], half: Vector): Vector[] {
  const points = runs.filter((run) => run.some((point) => reach(point, run[0]!, half) > 3)).flat();
  const stride = Math.ceil(points.length / MOST_PLACES_TRIED);
  return points.filter((_, i) => i % stride === 0);
}
