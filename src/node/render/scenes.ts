import { Animation, MOST_FRAMES } from "../../diagram/animation/animation.ts";
import { nodeOf } from "../../diagram/core/node.ts";
import { Diagram } from "../../diagram/diagram.ts";
import { toLazyScenes } from "../../diagram/to-scene.ts";
import type { Scene } from "../../scene/scene.ts";
import { ENCODERS, type EncoderOptions, type Format } from "./formats.ts";
import { checkCanvas, RenderError, type RenderOptions } from "./options.ts";

/** A diagram, an array of them as pages or frames, or an animation. */
export type Picture = Diagram | readonly Diagram[] | Animation<Diagram>;

const DEFAULT_FPS = 25;
const DEFAULT_DELAY = 100;

export function isPicture(value: unknown): value is Picture {
  return value instanceof Diagram || value instanceof Animation || Array.isArray(value);
}

/** The pages or frames of a picture, and the milliseconds from one to the next. */
export function scenesOf(
  picture: Picture,
  format: Format,
  options: RenderOptions,
  warn: EncoderOptions["warn"],
): { scenes: Scene[]; delay: number } {
  const { diagrams, delay } = diagramsOf(picture, format, options);
  const size = { width: options.width, height: options.height };
  const isSteady = picture instanceof Animation || format === "gif";
  const scenes = (isSteady ? [diagrams] : diagrams.map((diagram) => [diagram])).flatMap((together) =>
    toLazyScenes(together, size, warn),
  );
  for (const { width, height } of scenes) checkCanvas(width, height, ENCODERS[format].mostPixelsAcross);
  return { scenes, delay: options.delay ?? delay };
}

function diagramsOf(
  picture: Picture,
  format: Format,
  options: RenderOptions,
): { diagrams: readonly Diagram[]; delay: number } {
  if (!(picture instanceof Animation)) {
    return { diagrams: checked(Array.isArray(picture) ? picture : [picture]), delay: DEFAULT_DELAY };
  }
  const { fps = DEFAULT_FPS, plays = Infinity } = options;
  if (Math.round(picture.duration * fps) >= MOST_FRAMES) {
    throw new RenderError(`${picture.duration} s at ${fps} frames a second is past the limit of ${MOST_FRAMES} frames`);
  }
  const diagrams = checked(picture.sample(fps));
  if (diagrams.length === 1) return { diagrams, delay: DEFAULT_DELAY };
  const delay = (1000 * picture.duration) / (diagrams.length - 1);
  // In an endless loop the end is the next start, and showing both would be a stutter.
  return { diagrams: format === "gif" && plays === Infinity ? diagrams.slice(0, -1) : diagrams, delay };
}

function checked(frames: readonly Diagram[]): readonly Diagram[] {
  if (frames.length === 0) throw new TypeError("the array is empty, so there is no picture to draw");
  for (const [i, frame] of frames.entries()) nodeOf(frames.length > 1 ? `picture ${i + 1}` : "the picture", frame);
  return frames;
}
