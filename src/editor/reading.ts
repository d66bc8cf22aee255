import type { Root } from "mdast";
import { VFile } from "vfile";
import type { VFileMessage } from "vfile-message";
import { isMessage } from "../document/messages.ts";
import { readSource } from "../read/source.ts";
import type { ReadOptions } from "../weave/options.ts";
import { readChunksOf } from "../weave/read.ts";

/** A document as far as its chunks, with all that it includes. */
export interface Reading {
  tree: Root;
  file: VFile;
}

/** Each fault costs another reading of the whole document. */
const MOST_FAULTS = 8;

/**
 * Reads a document that may be half typed. A reader stops at its first fault, so the text there is blanked and read
 * again; everything else keeps its line and column. Past all help, the tree is empty.
 */
export async function readLeniently(
  path: string,
  buffers: ReadonlyMap<string, string>,
  options: ReadOptions,
): Promise<Reading> {
  const unsaved = new Map(buffers);
  let file = new VFile({ path });
  for (let faults = 0; faults <= MOST_FAULTS; faults++) {
    const { dependencies } = file.data;
    try {
      file = unsaved.has(path) ? new VFile({ path, value: unsaved.get(path) }) : readSource(path);
      // An include that is missing now is still worth watching.
      Object.assign(file.data, { unsaved, dependencies });
      return { tree: await readChunksOf(file, options), file };
    } catch (error) {
      if (!isMessage(error) && !(error instanceof Error && "code" in error)) throw error;
      if (!isMessage(error) || !blankFault(error, file, unsaved)) break;
    }
  }
  return { tree: { type: "root", children: [] }, file };
}

/** Cuts the line short at the fault, or if nothing stands there, empties the nearest line that has text. */
function blankFault(fault: VFileMessage, file: VFile, texts: Map<string, string>): boolean {
  const { file: name = "", line, column = 1 } = fault;
  const lines = file.data.sources?.get(name)?.split("\n");
  if (!lines || line === undefined) return false;
  const text = lines[line - 1] ?? "";
  const nearest = lines.findLastIndex((each, index) => index < line && each.trim() !== "");
  if (text.slice(column - 1).trim() !== "") lines[line - 1] = text.slice(0, column - 1);
  else if (nearest >= 0) lines[nearest] = "";
  else return false;
  texts.set(name, lines.join("\n"));
  return true;
}
