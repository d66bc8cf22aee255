import type { Diagram } from "../diagram/diagram.ts";
import { toScenes } from "../diagram/to-scene.ts";
import type { Scene } from "../scene/scene.ts";
import { widthInEms } from "../scene/text-size.ts";
import type { Room } from "./room.ts";

/**
 * A figure's pictures at about the size at which they will be seen. Writers scale them, but the least width of a line
 * and the least size of an arrowhead hold only at the size that they were compiled for.
 */
export function fitInto(diagrams: Diagram[], { width, height, textSize }: Room): Scene[] {
  const scenes = toScenes(diagrams, { width, height, fit: true });
  const ems = textSize && widthInEms(scenes);
  const isTextTooLarge = ems && ems * textSize < (scenes[0]?.width ?? 0);
  return isTextTooLarge ? toScenes(diagrams, { width: ems * textSize }) : scenes;
}
