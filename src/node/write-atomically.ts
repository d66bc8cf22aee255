import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { reasonOf } from "../scene/system-errors.ts";

/** Says which file could not be written, and why. */
export class WriteError extends Error {}

/** Bytes or text, or a function that gives text piece by piece. */
export type FileContent = Uint8Array | string | ((write: (piece: string) => void) => void);

/** The content in one piece. */
export function gathered(content: FileContent): Uint8Array | string {
  if (typeof content !== "function") return content;
  const pieces: string[] = [];
  content((piece) => pieces.push(piece));
  return pieces.join("");
}

/**
 * Writes a file whole or not at all, through symbolic links and keeping its mode. Devices and pipes are written to
 * directly. It is synchronous, so that no signal handler or timer can end the process half way.
 */
export function writeAtomically(path: string, content: FileContent): void {
  explainingFailure(path, () => {
    const { target, mode } = destinationOf(path);
    const descriptor = descriptorNamed(path);
    if (descriptor !== undefined) writeAll(descriptor, content);
    else if (target === undefined) write(path, content, "w");
    else replace(target, content, mode);
  });
}

/** Throws what `writeAtomically` would for a bad path, so that it can be said before any long work. */
export function checkWritable(path: string): void {
  explainingFailure(path, () => destinationOf(path));
}

/** The regular file to replace, or none for a device or pipe. */
function destinationOf(path: string): { target?: string; mode?: number } {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory() || /[\\/]$/.test(path)) throw Object.assign(new Error(path), { code: "EISDIR" });
  if (existing && (!existing.isFile() || descriptorNamed(path) !== undefined)) return {};
  if (existing) accessSync(path, constants.W_OK);
  const target = followLinks(path);
  accessSync(dirname(target), constants.W_OK);
  return { target, mode: existing?.mode };
}

/** An open stream is used as it is: it may be a socket, which cannot be reopened, or a file that is being added to. */
function descriptorNamed(path: string): number | undefined {
  const [, name, number] = /^\/dev\/(?:(stdout|stderr)|fd\/(\d+))$/.exec(path) ?? [];
  return number ? Number(number) : name ? (name === "stdout" ? 1 : 2) : undefined;
}

/** Unlike `realpath`, this also follows a link to a file that does not exist yet. */
function followLinks(path: string): string {
  let target = path;
  while (lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) {
    target = resolve(realpathSync(dirname(target)), readlinkSync(target));
  }
  return target;
}

function replace(target: string, content: FileContent, mode: number | undefined): void {
  const temporary = join(dirname(target), `.lit-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    write(temporary, content, "wx", mode);
    if (mode !== undefined) chmodSync(temporary, mode);
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

function write(path: string, content: FileContent, flags: string, mode?: number): void {
  const file = openSync(path, flags, mode);
  try {
    writeAll(file, content);
  } finally {
    closeSync(file);
  }
}

function writeAll(file: number, content: FileContent): void {
  if (typeof content === "function") content((piece) => writeAll(file, piece));
  else {
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    for (let written = 0; written < bytes.length; ) {
      try {
        written += writeSync(file, bytes, written);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
        // A full pipe that does not block: give its reader a millisecond.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      }
    }
  }
}

function explainingFailure(path: string, action: () => void): void {
  try {
    action();
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (!code) throw cause;
    const reason = code === "ENOENT" ? "its folder does not exist" : reasonOf(cause);
    throw Object.assign(new WriteError(`cannot write ${path}: ${reason}`, { cause }), { code });
  }
}
