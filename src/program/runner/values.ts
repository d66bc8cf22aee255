import { inspect } from "node:util";
import { Animation } from "../../diagram/animation/animation.ts";
import { Diagram } from "../../index.ts";
import { lastStepOf } from "../../scene/scene-steps.ts";
import { MOST_STEPS } from "../../scene/steps.ts";
import { fitInto } from "../fit.ts";
import type { Room } from "../room.ts";
import { framesOf, withFootage } from "./footage.ts";
import type { Value } from "./protocol.ts";
import { withProvenance } from "./provenance.ts";

const NOTHING_TO_MORPH = '"morph" has no effect on a figure without steps; end the chunk with an array of diagrams';

export function figureValue(value: unknown, room: Room, morphs = false): Value {
  const isSequence = Array.isArray(value);
  const pictures: unknown[] = isSequence ? Array.from(value) : [value];
  if (pictures.length === 0) throw new Error("this figure's array is empty; it needs one diagram for each step");
  if (pictures.length > MOST_STEPS) {
    throw new Error(`this figure has ${pictures.length} steps, but a frame can have at most ${MOST_STEPS}`);
  }
  const animations = pictures.filter((picture) => picture instanceof Animation);
  const footage = framesOf(animations, (frame) => diagramOf(frame, "a frame of this animation"));
  const stills = pictures.map((picture, index) =>
    picture instanceof Animation
      ? (footage[animations.indexOf(picture)]?.at(-1) as Diagram)
      : diagramOf(picture, isSequence ? `item ${index} of this figure's array` : "this figure's value"),
  );
  // One canvas holds every frame, so that an animation ends on the very picture that paper shows.
  const scenes = fitInto([...(morphs ? stills.map(withProvenance) : stills), ...footage.flat()], room);
  const frames = scenes.splice(stills.length);
  const filmed = footage.map(({ length }) => frames.splice(0, length));
  const [first] = scenes;
  if (morphs && first && scenes.length === 1 && lastStepOf(first) === 1)
    scenes[0] = { ...first, warnings: [...first.warnings, NOTHING_TO_MORPH] };
  const ends = scenes.map((scene, index) => {
    const at = animations.indexOf(pictures[index] as Animation<unknown>);
    return at < 0 ? scene : withFootage(scene, { seconds: animations[at]?.duration ?? 0, frames: filmed[at] ?? [] });
  });
  return { scenes: ends, isSequence };
}

function diagramOf(value: unknown, subject: string): Diagram {
  if (value instanceof Diagram) return value;
  throw new Error(`${subject} is ${summary(value)}, not a diagram${remedy(value)}`);
}

export function expressionValue(value: unknown, room: Room): Value {
  if (value instanceof Diagram) return figureValue(value, room);
  if (Array.isArray(value) && value.some((item) => item instanceof Diagram)) {
    throw new Error("an inline expression can show one diagram, not an array; join them with hcat(…)");
  }
  const hasOwnText =
    typeof value !== "object" || (value?.toString ?? Object.prototype.toString) !== Object.prototype.toString;
  return { text: hasOwnText ? String(value) : inspect(value, { breakLength: Number.POSITIVE_INFINITY }) };
}

function summary(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  if (typeof value !== "object" || value === null) return inspect(value, { maxStringLength: 40 });
  // Bundling puts an underscore before some class names.
  return value.constructor && value.constructor !== Object
    ? `a ${value.constructor.name.replace(/^_/, "")}`
    : "an object";
}

function remedy(value: unknown): string {
  if (typeof value === "function") return "; call it";
  if (typeof value === "string") return "; draw it with text(…)";
  if (Array.isArray(value)) return "; join its diagrams with mconcat(…), hcat(…) or vcat(…)";
  if (typeof value === "object" && value !== null && "stroke" in value) return "; draw it with .stroke()";
  return "; end the chunk with an expression such as circle(1)";
}
