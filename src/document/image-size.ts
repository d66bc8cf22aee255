import type { Image } from "mdast";
import { type Length, parseLength } from "./length.ts";

export interface Size {
  width?: Length | undefined;
  height?: Length | undefined;
}

/** The size that an image asks for, where an em is this many big points. `refuse` hears of a side that is no size. */
export function imageSizeOf(image: Image, em = 10.96, refuse?: (reason: string) => void): Size {
  const [width, height] = ["width", "height"].map((name) => {
    const text = image.attributes?.values[name];
    if (text === undefined || text === "auto") return undefined;
    const ems = /^([\d.]+)em$/.exec(text)?.[1];
    const length = parseLength(ems ? `${Number(ems) * em}bp` : text);
    if (!length) refuse?.(`"${text}" is not a size, so it is ignored`);
    return length;
  });
  return { width, height };
}
