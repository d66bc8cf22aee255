import type { Diagram } from "../diagram/diagram.ts";
import { toScenes } from "../diagram/to-scene.ts";
import type { Scene } from "../scene/scene.ts";
import { widthInEms } from "../scene/text-size.ts";
import type { Room } from "./room.ts";

/** In big points. */
const SMALLEST_LABEL = 3;
const GOOD_LABEL = 9;

/**
 * A figure's pictures at about the size at which they will be seen. Writers scale them, but the least width of a line
 * and the least size of an arrowhead hold only at the size that they were compiled for.
 */
export function fitInto(diagrams: Diagram[], { width, height, textSize }: Room): Scene[] {
  const scenes = toScenes(diagrams, { width, height, fit: true });
  const ems = widthInEms(scenes);
  if (!ems) return scenes;
  const smallest = (scenes[0]?.width ?? 0) / ems;
  if (textSize && smallest > textSize) return toScenes(diagrams, { width: ems * textSize });
  if (smallest >= SMALLEST_LABEL) return scenes;
  const warning = `this figure's smallest label comes out about ${smallest.toPrecision(1)}pt high, too small to read; text is one unit high until fontSize sets it, so try ${Math.ceil(GOOD_LABEL / smallest)} times its size`;
  return scenes.map((scene) => ({ ...scene, warnings: [...scene.warnings, warning] }));
}
