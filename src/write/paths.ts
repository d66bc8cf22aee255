import { isAbsolute, join, relative, sep } from "node:path";
import type { WriterOptions } from "./writer.ts";

/** A file's path from the output's folder, with forward slashes. */
export function relativePath({ outputFolder }: WriterOptions, path: string): string {
  const way = relative(outputFolder, path);
  return (isAbsolute(way) ? path : way).split(sep).join("/");
}

/** Where the engine finds a file of the figure folder. */
export function assetPath(options: WriterOptions, name: string): string {
  return relativePath(options, join(options.figureFolder, name));
}

/** Letters, digits and hyphens only, for part of a file's name. */
export const plainName = (name: string): string =>
  name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^A-Za-z0-9]+/g, "-")
    .slice(0, 40)
    .replace(/^-|-$/g, "");
