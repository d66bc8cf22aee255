import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { reasonOf } from "../scene/system-errors.ts";

/** The absolute paths that `loadFont`, `loadImage` and `loadTable` have asked for, so that a build can depend on them. */
export const loadedFiles = new Set<string>();

/** In the working directory, or else beside the document or script that is running. */
function found(path: string): string {
  const [here, beside] = [resolve(path), resolve(dirname(process.argv[1] ?? "."), path)];
  return !existsSync(here) && existsSync(beside) ? beside : here;
}

/** Reads a file and decodes it. Whatever goes wrong, the error names the file and `what` it should hold. */
export function loadFile<T>(what: string, file: string | URL, decode: (bytes: Uint8Array) => T): T {
  let name = String(file);
  try {
    if (typeof file !== "string" && !(file instanceof URL)) throw new Error("expected a path or a file URL");
    if (/^https?:/i.test(name)) throw new Error("only local files can be loaded");
    name = file instanceof URL || name.startsWith("file:") ? fileURLToPath(file) : found(file);
    // A missing file counts too: a watcher should notice when it appears.
    loadedFiles.add(name);
    return decode(readFileSync(name));
  } catch (error) {
    throw new Error(`cannot load the ${what} ${name}: ${reasonOf(error)}`);
  }
}
