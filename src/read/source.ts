import { closeSync, existsSync, openSync, readSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { VFile } from "vfile";
import { addDependency, fail } from "../document/messages.ts";
import { nameOf, type Place } from "../document/place.ts";
import type { Located } from "../document/resources.ts";
import { reasonOf } from "../scene/system-errors.ts";
import { decodeSource } from "./decode.ts";
import { LIMITS } from "./limits.ts";

declare module "vfile" {
  interface DataMap {
    /** @internal What an editor holds in place of files, by their absolute paths. */
    unsaved: ReadonlyMap<string, string>;
  }
}

const BLOCK_SIZE = 1 << 16;

/** The document in a file. Throws the system's error if the file cannot be opened, and a message if it is not text. */
export function readSource(path: string, encoding?: string): VFile {
  return sourceFromBytes(readBytes(path), path, encoding);
}

/** A document whose value is the decoded text. Without a path, messages call it `<stdin>`. */
export function sourceFromBytes(bytes: Uint8Array, path?: string, encoding?: string): VFile {
  const file = new VFile(path === undefined ? {} : { path });
  file.data.encoding = encoding;
  file.value = decodeSource(bytes, nameOf(file), file);
  return file;
}

/** Where `target` leads when it is written in the file named `from`. */
export function locate(target: string, from: string, file: VFile): Located {
  const written = isAbsolute(target) ? target : join(dirname(from), target);
  // Sources are read with composed accents, but a file that came from macOS may have decomposed ones in its name.
  const name = [written, written.normalize("NFD")].find((each) => existsSync(resolve(file.cwd, each))) ?? written;
  return { name, path: resolve(file.cwd, name) };
}

/** The text of a file that the document needs, noted as a dependency. Failing to read it is an error at `at`. */
export function readDependency({ name, path }: Located, at: Place, file: VFile): string {
  addDependency(file, path);
  const unsaved = file.data.unsaved?.get(path);
  let bytes: Uint8Array;
  try {
    bytes = unsaved === undefined ? readBytes(path) : Buffer.from(unsaved);
  } catch (error) {
    fail(file, `cannot read "${name}": ${reasonOf(error)}`, at);
  }
  return decodeSource(bytes, name, file);
}

/** Stops just past the size limit, since a pipe or a device may never end. */
function readBytes(path: string): Uint8Array {
  const descriptor = openSync(path, "r");
  try {
    const blocks: Buffer[] = [];
    for (let total = 0; total <= LIMITS.bytes; ) {
      const block = Buffer.allocUnsafe(BLOCK_SIZE);
      const size = readSync(descriptor, block);
      if (size === 0) break;
      blocks.push(block.subarray(0, size));
      total += size;
    }
    return Buffer.concat(blocks);
  } finally {
    closeSync(descriptor);
  }
}

/** Without links, to tell when two names are one file. A document made in memory has a path but no file. */
export function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}
