import type { Nodes } from "mdast";
import type { Frame } from "../../document/resolved.ts";
import { isRawTex } from "../../document/tree.ts";
import { descendants } from "../nodes.ts";
import type { Writing } from "../writing.ts";
import { estimate } from "./estimate.ts";
import type { Room } from "./paper.ts";
import { outgrowsSlide } from "./scrollable.ts";
import { partsOf, smallTypeWarning } from "./small-type.ts";

/** In points. No taller frame is shrunk to one slide. */
export const TALLEST_WHOLE = 5000;

const isPageBreak = (node: Nodes): boolean =>
  node.type === "pageBreak" || (isRawTex(node) && /\\(framebreak|newpage|pagebreak)\b/.test(node.value));

/** Says whether the frame runs over several slides, and warns of what that or shrinking costs. */
export function mustBreak(frame: Frame, hasSteps: boolean, job: Writing, room: Room): boolean {
  const { body } = partsOf(frame);
  const { height } = estimate(body, room.width, frame.stepCount);
  const mayBreak = frame.options.beamer.has("allowframebreaks");
  if (!mayBreak && height > TALLEST_WHOLE && !frame.options.holdsReferences) {
    job.warn("this frame is far too long for one slide, so it runs over several, without steps", frame);
    return true;
  }
  const needsTo = height > room.height || descendants(body).some(isPageBreak);
  // Beamer cannot give a frame both steps and breaks, so one that needs no break keeps its steps.
  const isLong = (Boolean(frame.options.holdsReferences) && needsTo) || outgrowsSlide(frame, job.settings, room);
  const breaks = mayBreak ? !hasSteps || needsTo : isLong && !hasSteps;
  if (breaks && hasSteps) {
    job.warn("a frame that runs over several slides shows only its last step; split it to keep the steps", frame);
  }
  const warning = smallTypeWarning(frame, breaks, room);
  if (warning) job.warn(warning, frame);
  return breaks;
}
