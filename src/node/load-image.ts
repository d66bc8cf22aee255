import { basename } from "node:path";
import { type LoadedImage, readImage } from "../diagram/image.ts";
import { loadFile } from "./loaded-files.ts";

/**
 * Reads a PNG, JPEG or SVG file, for `image(…)`. A photograph is turned the right way up.
 * A path starts from the working directory, or else from the folder of the document.
 */
export const loadImage = (file: string | URL): LoadedImage =>
  loadFile("image", file, (bytes) => readImage(bytes, basename(String(file))));
