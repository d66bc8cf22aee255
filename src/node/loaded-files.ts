import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { reasonOf } from "../scene/system-errors.ts";

/** The absolute paths that `loadFont` and `loadImage` have asked for, so that a build can depend on them. */
export const loadedFiles = new Set<string>();

/** Reads a file and decodes it. Whatever goes wrong, the error names the file and `what` it should hold. */
export function loadFile<T>(what: string, file: string | URL, decode: (bytes: Uint8Array) => T): T {
  let name = String(file);
  try {
    if (typeof file !== "string" && !(file instanceof URL)) throw new Error("expected a path or a file URL");
    if (/^https?:/i.test(name)) throw new Error("only local files can be loaded");
    name = file instanceof URL || name.startsWith("file:") ? fileURLToPath(file) : resolve(file);
    // A missing file counts too: a watcher should notice when it appears.
    loadedFiles.add(name);
    return decode(readFileSync(name));
  } catch (error) {
    throw new Error(`cannot load the ${what} ${name}: ${reasonOf(error)}`);
  }
}
