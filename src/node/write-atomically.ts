import {
  accessSync,
  chmodSync,
  constants,
  lstatSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";

/** Says which file could not be written, and why. */
export class WriteError extends Error {}

const REASONS: Record<string, string> = {
  EACCES: "permission denied",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be too large",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "its folder does not exist",
  ENOSPC: "the disk is full",
  ENOTDIR: "part of its path is a file, not a folder",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
};

/**
 * Writes a file whole or not at all, through symbolic links and keeping its mode. Devices and pipes are written to
 * directly. It is synchronous, so that no signal handler or timer can end the process half way.
 */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  explainingFailure(path, () => {
    const { target, mode } = destinationOf(path);
    if (target === undefined) writeFileSync(path, content);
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
  if (existing && !existing.isFile()) return {};
  if (existing) accessSync(path, constants.W_OK);
  const target = followLinks(path);
  accessSync(dirname(target), constants.W_OK);
  return { target, mode: existing?.mode };
}

/** Unlike `realpath`, this also follows a link to a file that does not exist yet. */
function followLinks(path: string): string {
  let target = path;
  while (lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) {
    target = resolve(realpathSync(dirname(target)), readlinkSync(target));
  }
  return target;
}

function replace(target: string, content: string | Uint8Array, mode: number | undefined): void {
  const temporary = join(dirname(target), `.lit-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    writeFileSync(temporary, content, { flag: "wx", mode });
    if (mode !== undefined) chmodSync(temporary, mode);
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

function explainingFailure(path: string, action: () => void): void {
  try {
    action();
  } catch (cause) {
    const { code = "", message } = cause as NodeJS.ErrnoException;
    throw Object.assign(new WriteError(`cannot write ${path}: ${REASONS[code] ?? message}`, { cause }), { code });
  }
}
