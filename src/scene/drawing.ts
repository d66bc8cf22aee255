import type { Item, Scene } from "./scene.ts";

/** An SVG file as a scene, at one unit to the pixel. Its paths include those that have neither fill nor stroke. */
export interface Drawing extends Scene {
  /** More warnings: those about parts of SVG that a full renderer would draw. */
  readonly unsupported: readonly string[];
  /** What each element with an `id` draws. */
  readonly parts: ReadonlyMap<string, readonly Item[]>;
}

/** The `code` of the error for an SVG that is so far past the limits that no other renderer need be tried. */
export const TOO_MANY_COPIES = "TOO_MANY_COPIES";

/** Goes by the start of the file, which may be in UTF-8 or UTF-16. */
export function isXml(bytes: Uint8Array): boolean {
  const padding = [0x00, 0x09, 0x0a, 0x0d, 0x20, 0xef, 0xbb, 0xbf, 0xfe, 0xff];
  return bytes.find((byte) => !padding.includes(byte)) === "<".charCodeAt(0);
}
