import { type LoadedImage, readImage } from "../diagram/image.ts";
import { loadFile } from "./loaded-files.ts";

/**
 * Reads a PNG or JPEG file, for `image(…)`. A photograph is turned the right way up.
 * A path is relative to the working directory; `new URL("x.png", import.meta.url)` is relative to the program.
 */
export const loadImage = (file: string | URL): LoadedImage => loadFile("image", file, readImage);
