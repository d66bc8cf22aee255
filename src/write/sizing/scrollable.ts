import type { Frame } from "../../document/resolved.ts";
import type { Settings } from "../../document/settings/keys.ts";
import { hasClass } from "../../document/tree.ts";
import { estimate } from "./estimate.ts";
import type { Room } from "./paper.ts";
import { partsOf } from "./small-type.ts";

/** Up to this many times the room, a frame is better shrunk and seen whole. */
const MOST_SHRUNK = 1.6;

/** Whether the author lets the frame scroll, and it is so long that it should. */
export function outgrowsSlide(frame: Frame, settings: Settings, room: Room): boolean {
  if (!settings.scrollable && !hasClass(frame, "scrollable")) return false;
  return estimate(partsOf(frame).body, room.width, frame.stepCount).height > MOST_SHRUNK * room.height;
}
