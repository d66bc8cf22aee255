import type { Heading } from "mdast";
import type { VFile } from "vfile";
import { type Colour, readColour } from "../colours.ts";
import { warn } from "../messages.ts";
import { attributesOf } from "../tree.ts";

/** What a heading's attributes say about its slide. */
export interface FrameOptions {
  /** Beamer's, by name, with a value or an empty one. Other formats honour those that they can. */
  beamer: Map<string, string>;
  isStandout: boolean;
  isFragile: boolean;
  /** A list of references runs over several slides if it is long, whatever the options say. */
  holdsReferences?: boolean;
  label?: string | undefined;
  backgroundImage?: string | undefined;
  backgroundColour?: Colour | undefined;
}

/** Beamer's `fragile` and `shrink` are missing, since every frame gets what they ask for. */
const BEAMER_OPTIONS = /^(allowdisplaybreaks|allowframebreaks|b|c|t|s|plain|noframenumbering|squeeze)$/;

export const noFrameOptions = (): FrameOptions => ({ beamer: new Map(), isStandout: false, isFragile: false });

export function frameOptionsOf(heading: Heading, file: VFile): FrameOptions {
  const { classes, values } = attributesOf(heading);
  const listed = (values.frameoptions ?? "").split(",").map((option) => option.trim().split("=", 2));
  const beamer = new Map([
    ...classes.filter((name) => BEAMER_OPTIONS.test(name)).map((name) => [name, ""] as const),
    ...Object.entries(values).filter(([name]) => BEAMER_OPTIONS.test(name)),
    ...listed.map(([name = "", value = ""]) => [name, value] as const),
  ]);
  const isFragile = classes.includes("fragile") || beamer.has("fragile");
  for (const name of ["", "fragile", "shrink"]) beamer.delete(name);
  if (values.visibility === "uncounted") beamer.set("noframenumbering", "");
  const colour = values["background-color"];
  const backgroundColour = colour === undefined ? undefined : readColour(colour);
  if (colour !== undefined && !backgroundColour)
    warn(file, `"${colour}" is not a colour; write one as "teal" or "#008080"`, heading);
  return {
    beamer,
    isStandout: classes.includes("standout"),
    isFragile,
    label: values.label,
    backgroundImage: values["background-image"],
    backgroundColour,
  };
}
