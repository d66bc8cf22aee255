import { statSync } from "node:fs";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import type { Image, Root } from "mdast";
import type { VFile } from "vfile";
import { addDependency, fail } from "../../../document/messages.ts";
import { placeOf } from "../../../document/place.ts";
import { eachNode } from "../../../document/tree.ts";
import { locate } from "../../source.ts";

/** A scheme has two letters or more, unlike a drive. */
const REMOTE = /^(?!file:)([a-z][a-z\d+.-]+:|\/\/)/i;
/** Tried for a name without one, as LaTeX does. */
const EXTENSIONS = [".svg", ".pdf", ".png", ".jpg", ".jpeg"];

/** Gives each local image its `path`. */
export function locateImages(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    eachNode(tree, (node) => {
      if (node.type === "image" && !REMOTE.test(node.url)) locateImage(node, file);
    });
  };
}

function locateImage(image: Image, file: VFile): void {
  const at = placeOf(image, file);
  if (image.url === "") fail(file, "this image names no file", at);
  const names = [image.url, decoded(image.url), image.url.replaceAll("\\", "/")];
  const candidates = extname(image.url) ? names : [...names, ...EXTENSIONS.map((extension) => image.url + extension)];
  for (const candidate of candidates) {
    const { path } = locate(candidate, at.file, file);
    if (!isFile(path)) continue;
    image.path = path;
    addDependency(file, path);
    return;
  }
  const { name, path } = locate(image.url, at.file, file);
  // So that a watcher sees the file come.
  addDependency(file, path);
  fail(file, `cannot find the image "${name}"`, at);
}

function decoded(url: string): string {
  try {
    return /^file:/i.test(url) ? fileURLToPath(url) : decodeURIComponent(url.replace(/[?#].*/, ""));
  } catch {
    return url;
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
