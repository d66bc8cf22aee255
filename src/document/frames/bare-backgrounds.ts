import type { Root } from "mdast";
import type { VFile } from "vfile";
import { readColour } from "../colours.ts";
import { warn } from "../messages.ts";
import { emptyMetadata } from "../metadata.ts";
import { placeOf } from "../place.ts";
import { findImage, isLocal } from "../resources.ts";
import { attributesOf, eachNode } from "../tree.ts";

const PICTURE = /\.(svg|png|jpe?g|gif|bmp|webp)([?#]|$)/i;

/** An attribute as our own are named. A bare `background` is a picture, unless it is a colour. */
export const backgroundAttribute = (name: string, value: string): [name: string, value: string] => [
  name === "background" ? `background-${readColour(value) ? "color" : "image"}` : name,
  value,
];

/** To reveal.js, a heading's `data-background` is a colour or a picture. */
export function spellOutBackgrounds(): (tree: Root, file: VFile) => void {
  return (tree, file) => {
    const metadata = tree.data?.metadata ?? emptyMetadata();
    eachNode(tree, (heading) => {
      const { values } = attributesOf(heading);
      const value = values["data-background"]?.trim();
      if (heading.type !== "heading" || !value) return;
      const isPicture = PICTURE.test(value);
      if (isPicture && isLocal(value) && !findImage(value, placeOf(heading, file), metadata, file))
        warn(file, `cannot find the image "${value}", so the slide has no background`, heading);
      else if (isPicture || readColour(value)) {
        values[isPicture ? "background-image" : "background-color"] ??= value;
        delete values["data-background"];
      } else if (metadata.format !== "revealjs")
        warn(file, "this data-background shows only in reveal.js; give a colour or a picture for the PDF", heading);
    });
  };
}
