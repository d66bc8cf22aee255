import { toScene } from "../../../src/diagram/to-scene.ts";
import { plot, rect } from "../../../src/index.ts";
import { itemsOf } from "../../../src/scene/items.ts";
import { sceneAtStep } from "../../../src/scene/scene-steps.ts";

const hex = ({ red, green, blue }) =>
  `#${[red, green, blue]
    .map((part) =>
      Math.round(255 * part)
        .toString(16)
        .padStart(2, "0"),
    )
    .join("")}`;
const rounded = (value) => Math.round(1000 * value) / 1000 + 0;

export const [BLUE, ORANGE, GREEN] = ["#0072b2", "#d55e00", "#009e73"];

/** What a diagram shows at a step, in its own coordinates. */
export function drawn(diagram, step) {
  const scene = sceneAtStep(toScene(diagram.withEnvelope(rect(200, 200)), { width: 200, height: 200 }), step);
  const items = [...itemsOf(scene)];
  const labels = items
    .filter(({ kind }) => kind === "text")
    .map(({ text, transform, width }) => ({
      text,
      width,
      x: transform[4] - 100,
      y: transform[5] - 100,
      slant: transform[1],
    }));
  const runsOf = ({ outline: { verbs, coordinates } }) => {
    const runs = [];
    let next = 0;
    for (const verb of verbs.replaceAll("Z", "")) {
      next += verb === "C" ? 6 : 2;
      if (verb === "M") runs.push([]);
      runs.at(-1).push(coordinates.slice(next - 2, next).map((value) => rounded(value - 100)));
    }
    return runs;
  };
  const painted = (use, colour) =>
    items.filter((item) => item[use]?.paint.kind === "colour" && hex(item[use].paint) === colour).flatMap(runsOf);
  const boxOf = (run) => [Math.min, Math.max].flatMap((pick) => [0, 1].map((i) => pick(...run.map((p) => p[i]))));
  return {
    items,
    labels,
    words: labels.map(({ text }) => text),
    /** The labels under the frame from left to right, and those beside it from the bottom up. */
    below: labels
      .filter(({ y }) => y < -0.9)
      .sort((a, b) => a.x - b.x)
      .map(({ text }) => text),
    beside: labels
      .filter(({ x, y }) => x < -0.6 && y >= -0.9)
      .sort((a, b) => a.y - b.y)
      .map(({ text }) => text),
    lines: (colour) => painted("stroke", colour),
    /** Left, bottom, right and top of each loop. */
    boxes: (colour) => painted("fill", colour).map(boxOf),
  };
}

/** A plot in which a point of the data is the same point of the diagram. */
export function unscaled(marks, options = {}, step = undefined) {
  const axis = { domain: [0, 20], grid: false };
  return drawn(plot(marks, { width: 20, height: 20, x: axis, y: axis, legend: false, ...options }), step);
}
