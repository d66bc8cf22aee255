import { toScene } from "../../src/diagram/to-scene.ts";
import { r2, square } from "../../src/index.ts";
import { itemsOf } from "../../src/scene/items.ts";
import { lastStepOf, sceneAtStep } from "../../src/scene/scene-steps.ts";
import { times } from "../diagram/near.ts";

const onCanvas = (d) => d.withEnvelope(square(1000));
const sceneOf = (d) => toScene(onCanvas(d), { width: 1000 });
const pointsOf = ({ coordinates: c }) => times(c.length / 2, (i) => r2(c[2 * i] - 500, c[2 * i + 1] - 500));

/** The paths that are drawn, with their points and controls in the diagram's coordinates. */
export const pathsOf = (d) =>
  [...itemsOf(sceneOf(d))]
    .filter(({ kind }) => kind === "path")
    .map((item) => ({ ...item, points: pointsOf(item.outline) }));

/** Lines that are not closed, such as the shafts of arrows. */
export const linesOf = (d) => pathsOf(d).filter(({ outline }) => !outline.verbs.includes("Z"));

/** The words that are drawn, each with the start of its baseline and the way that this runs. */
export const wordsOf = (d) =>
  [...itemsOf(sceneOf(d))]
    .filter(({ kind }) => kind === "text")
    .map(({ transform: [a, b, , , x, y], ...item }) => ({ ...item, at: r2(x - 500, y - 500), way: r2(a, b) }));

export const warningsOf = (d) => sceneOf(d).warnings;

/** The items at each of a scene's steps. */
export const stepsOf = (scene) => times(lastStepOf(scene), (i) => [...itemsOf(sceneAtStep(scene, i + 1))]);

export const pathCountsByStep = (d) =>
  stepsOf(sceneOf(d)).map((items) => items.filter(({ kind }) => kind === "path").length);

/** Points along a drawn path, close enough together to stand for it. */
export function along({ outline, points }) {
  let at = 0;
  return [...outline.verbs].flatMap((verb) => {
    if (verb === "M") return [];
    const controls = points.slice(at, at + (verb === "C" ? 4 : 2));
    at += controls.length - 1;
    const blend = (ps, t) =>
      ps.length === 1
        ? ps[0]
        : blend(
            ps.slice(1).map((p, i) => ps[i].lerp(p, t)),
            t,
          );
    return times(41, (i) => blend(controls, i / 40));
  });
}
