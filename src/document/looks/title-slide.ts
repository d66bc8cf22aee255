import type { Heading } from "mdast";
import { backgroundAttribute } from "../frames/bare-backgrounds.ts";
import type { Metadata } from "../metadata.ts";
import { DECKS_WITHOUT_TEX } from "../settings/formats.ts";
import { isMap } from "../settings/value-types.ts";

declare module "../metadata.ts" {
  interface Metadata {
    /** Stands for the title page, so that it gets its ground as the page of a section does. */
    titleSlide?: Heading | undefined;
  }
}

/** A heading that bears `title-slide-attributes`, if there are any and the format honours them. */
export function titleSlideOf({ settings, places, format }: Metadata): Heading | undefined {
  const [given, at] = [settings["title-slide-attributes"], places["title-slide-attributes"]];
  if (!isMap(given) || !at || !DECKS_WITHOUT_TEX.includes(format)) return undefined;
  const pairs = Object.entries(given).flatMap(([key, value]) => {
    const name = key.replace(/^data-(?=background|visibility)/, "");
    return value === null ? [] : [backgroundAttribute(name, String(value))];
  });
  const { class: classes = "", ...values } = Object.fromEntries(pairs) as Record<string, string>;
  const point = { line: at.line, column: at.column };
  return {
    type: "heading",
    depth: 1,
    attributes: { classes: classes.match(/\S+/g) ?? [], values },
    children: [],
    position: { start: point, end: point },
    data: { file: at.file },
  };
}

export const hasTitlePage = ({ title, titleSlide }: Metadata): boolean =>
  title !== undefined && titleSlide?.attributes?.values.visibility !== "hidden";
