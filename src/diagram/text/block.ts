import type { Colour, Typeface } from "../../scene/scene.ts";
import type { Extent } from "./ink.ts";
import type { ShapedText } from "./shape.ts";

/** A piece of a line in one typeface and colour. */
export interface Run extends ShapedText {
  readonly text: string;
  /** Where its baseline starts. */
  readonly x: number;
  readonly y: number;
  readonly typeface: Typeface;
  readonly isMath: boolean;
  /** In place of the label's own. */
  readonly colour?: Colour | undefined;
}

/** Text or a formula that has been set: in ems, from the left end of the first baseline. */
export interface Block {
  readonly runs: readonly Run[];
  /** The characters of each line. */
  readonly lines: readonly string[];
  /** The room that it takes. As in print, a slanted letter may lean out of it. */
  readonly box: Extent;
  /** Local units to the em. */
  readonly size: number;
}
