import type { ElementContent } from "hast";
import type { VFile } from "vfile";
import { warn } from "../../../document/messages.ts";
import type { Figure, Picture } from "../../../document/resolved.ts";
import { itemsOf } from "../../../scene/items.ts";
import type {} from "../../../scene/motion.ts";
import type { Scene } from "../../../scene/scene.ts";
import { sceneAtStep } from "../../../scene/scene-steps.ts";
import { morph } from "../../motion/morph.ts";
import { raw } from "../hast.ts";
import { HeldBitmaps } from "./bitmaps.ts";
import { ReelWriter } from "./film.ts";

const MORPH_SECONDS = 0.7;
const MORPH_FRAMES = 13;
/** At the very ends an opacity of 1 would be left out of the SVG, which would start another shot. */
const MARGIN = 1e-6;

const MOST_SHAPES = { each: 2000, all: 20_000 };

function isLightEnough(figure: Figure, pictures: Picture[], file: VFile): boolean {
  const counts = pictures.map(({ scene }) => [...itemsOf(scene)].length);
  const { each, all } = MOST_SHAPES;
  if (Math.max(...counts) <= each && counts.reduce((a, b) => a + b) <= all) return true;
  warn(
    file,
    `this figure does not morph: the limit is ${each} shapes in a picture, and ${all} in all its steps`,
    figure,
  );
  return false;
}

/** Each change from one picture to another at the next step, by their indexes. */
function successions(pictures: Picture[]): [from: number, to: number][] {
  const starts = new Map(pictures.flatMap(({ steps }, index) => steps.map(({ from }) => [from, index] as const)));
  return pictures.flatMap(({ steps }, index) =>
    [...new Set(steps.map(({ to }) => to && starts.get(to + 1)))].flatMap((next): [number, number][] =>
      next === undefined ? [] : [[index, next]],
    ),
  );
}

/** What `film.js` needs to play a figure. */
export function filmsOf(
  figure: Figure,
  pictures: Picture[],
  file: VFile,
  toSvg: (scene: Scene) => string,
): ElementContent {
  const morphs = figure.morph && isLightEnough(figure, pictures, file);
  const reel = new ReelWriter();
  const bitmaps = new HeldBitmaps();
  const draw = (scene: Scene): string => toSvg(bitmaps.takeFrom(scene));
  const pairs = successions(pictures);
  const sceneOf = (index: number): Scene => (pictures[index] as Picture).scene;
  // The steps inside an animation's last picture come after it has played.
  const playsAt = (index: number): boolean => {
    const { footage } = sceneOf(index);
    return footage !== undefined && pictures.findIndex(({ scene }) => scene.footage === footage) === index;
  };
  for (const [to, { scene, steps }] of pictures.entries()) {
    if (!scene.footage || !playsAt(to)) continue;
    const frames = scene.footage.frames.map((frame) => draw(sceneAtStep(frame, steps[0]?.from)));
    reel.add({ to, seconds: scene.footage.seconds }, frames);
  }
  for (const [from, to] of morphs ? pairs.filter(([, to]) => !playsAt(to)) : []) {
    const at = morph(sceneOf(from), sceneOf(to));
    const times = Array.from(
      { length: MORPH_FRAMES },
      (_, index) => MARGIN + ((1 - 2 * MARGIN) * index) / (MORPH_FRAMES - 1),
    );
    reel.add({ from, to, seconds: MORPH_SECONDS }, times.map(at).map(draw));
  }
  const json = bitmaps.putBack(JSON.stringify(reel.finish()));
  return raw(`<template class="lit-reel">${json.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</template>`);
}
