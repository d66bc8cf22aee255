import type { Typeface } from "../../scene/scene.ts";
import type { Extent } from "./ink.ts";
import type { ShapedText } from "./shape.ts";

export interface Line extends ShapedText {
  readonly text: string;
  /** Where its baseline starts. */
  readonly x: number;
  readonly y: number;
}

/** Text or a formula that has been set: in ems, from the left end of the first baseline. */
export interface Block {
  readonly lines: readonly Line[];
  /** The room that it takes. As in print, a slanted letter may lean out of it. */
  readonly box: Extent;
  /** Local units to the em. */
  readonly size: number;
  readonly typeface: Typeface;
  readonly isMath: boolean;
}
