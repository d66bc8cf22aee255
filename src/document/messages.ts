import type { Node } from "mdast";
import type { VFile } from "vfile";
import type { VFileMessage } from "vfile-message";
import { type Place, placeOf } from "./place.ts";

declare module "vfile" {
  interface DataMap {
    /** The text of every file read for the document, by the name that messages give it. */
    sources: globalThis.Map<string, string>;
    /** The absolute path of every file that the result depends on, other than the document. */
    dependencies: Set<string>;
  }
}

export function warn(file: VFile, reason: string, at: Node | Place): VFileMessage {
  const { file: name, line, column } = "type" in at ? placeOf(at, file) : at;
  const message = file.message(reason, { place: line > 0 ? { line, column } : undefined, source: "lit-diagrams" });
  message.file = name;
  message.name = line > 0 ? `${name}:${line}:${column}` : name;
  return message;
}

/** Records an error, and stops the pipeline by throwing it. */
export function fail(file: VFile, reason: string, at: Node | Place): never {
  const message = warn(file, reason, at);
  message.fatal = true;
  throw message;
}

/** By its fields, since a plugin or the library's bundle may have another copy of the class. */
export const isMessage = (error: unknown): error is VFileMessage =>
  error instanceof Error && "reason" in error && "fatal" in error;

/** Keeps a file's text, so that a message can quote its line. */
export function rememberSource(file: VFile, name: string, text: string): void {
  file.data.sources ??= new Map();
  file.data.sources.set(name, text);
}

export function addDependency(file: VFile, path: string): void {
  file.data.dependencies ??= new Set();
  file.data.dependencies.add(path);
}
