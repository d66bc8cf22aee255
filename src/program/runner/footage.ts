import type { Animation } from "../../diagram/animation/animation.ts";
import type { Diagram } from "../../diagram/diagram.ts";
import type { Footage } from "../../scene/motion.ts";
import type { Scene } from "../../scene/scene.ts";

/** Frames to the second. A browser fills in between them, so a long or heavy animation can do with fewer. */
const USUAL_RATE = 30;
const LEAST_RATE = 10;
/** For all the animations of a figure together. */
const MOST_FRAMES = 1200;
const MOST_SHAPES = 60_000;

/** A long path counts as many shapes. */
const shapesOf = ({ node }: Diagram): number => Math.max(node.shapes, node.weight / 40);

/** The frames of each animation. `check` refuses a value that is no diagram. */
export function framesOf(animations: Animation<unknown>[], check: (value: unknown) => Diagram): Diagram[][] {
  const seconds = animations.reduce((sum, { duration }) => sum + duration, 0);
  if (seconds * LEAST_RATE > MOST_FRAMES) {
    throw new Error(`this figure plays for ${seconds} s, but the limit is ${MOST_FRAMES / LEAST_RATE} s`);
  }
  const shapesIn = (animation: Animation<unknown>): number =>
    Math.max(...animation.frames(3).map((value) => shapesOf(check(value))));
  const load = animations.reduce((sum, animation) => sum + animation.duration * shapesIn(animation), 0);
  if (load * LEAST_RATE > MOST_SHAPES) {
    throw new Error(
      `this figure's shapes times its seconds come to ${Math.ceil(load)}, but at most ${MOST_SHAPES / LEAST_RATE} can play; ` +
        "shorten it, or show a few .frames(n) as steps",
    );
  }
  const rate = Math.min(USUAL_RATE, MOST_FRAMES / seconds, MOST_SHAPES / load);
  return animations.map((animation) => animation.sample(rate).map(check));
}

export function withFootage(still: Scene, footage: Footage): Scene {
  if (footage.frames.length < 2) return still;
  return { ...still, footage, warnings: [...new Set([still, ...footage.frames].flatMap(({ warnings }) => warnings))] };
}
