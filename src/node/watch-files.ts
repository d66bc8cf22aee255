import { existsSync, type FSWatcher, realpathSync, statSync, watch } from "node:fs";
import { dirname, resolve } from "node:path";
import { identityOf } from "./same-file.ts";

export interface FileWatcher {
  /** Watches these files instead. A change to one that was watched already is not lost, nor is one to a new file `since` that time. */
  setPaths(paths: Iterable<string>, since?: number): void;
  close(): void;
}

/** Lets the events of one write come in together. */
const GATHERING_MS = 1;
/** Editors save by emptying a file or moving it away, and then writing it. This is how long that may take. */
const SAVING_MS = 25;
/** For where the system cannot watch, as when it has run out of watches. */
const POLLING_MS = 250;
/** The clock that stamps files ticks coarsely. */
const CLOCK_LAG_MS = 20;

/**
 * Calls `onChange` with the absolute paths of those files that were changed, made or removed. It watches their
 * folders, so a file may be replaced by a rename, and neither it nor its folder need exist yet.
 */
export function watchFiles(paths: Iterable<string>, onChange: (changed: string[]) => void): FileWatcher {
  let versions = new Map<string, string>();
  let watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;
  let isClosed = false;

  const checkAfter = (delay: number): void => {
    if (!isClosed) timer ??= setTimeout(check, delay, Date.now() + SAVING_MS);
  };

  /** Opens the new watches before closing the old, so that there is no gap. */
  const rewatch = (): void => {
    const old = watchers;
    watchers = [];
    for (const folder of new Set([...versions.keys()].flatMap(foldersOf))) {
      try {
        watchers.push(watch(folder, () => checkAfter(GATHERING_MS)).on("error", () => checkAfter(POLLING_MS)));
      } catch {
        checkAfter(POLLING_MS);
      }
    }
    for (const watcher of old) watcher.close();
  };

  const check = (savedBy: number): void => {
    timer = undefined;
    rewatch();
    const now = new Map([...versions.keys()].map((path) => [path, versionOf(path)]));
    const changed = [...now.keys()].filter((path) => now.get(path) !== versions.get(path));
    if (Date.now() < savedBy && changed.some((path) => now.get(path)?.startsWith(WITHOUT_CONTENT))) {
      timer ??= setTimeout(check, GATHERING_MS, savedBy);
      return;
    }
    versions = now;
    if (changed.length > 0) onChange(changed);
  };

  const setPaths = (next: Iterable<string>, since = Number.POSITIVE_INFINITY): void => {
    if (isClosed) return;
    const absolute = Array.from(next, (path) => resolve(path));
    const late = new Set(absolute.filter((path) => !versions.has(path) && lastChangeOf(path) >= since - CLOCK_LAG_MS));
    versions = new Map(absolute.map((path) => [path, late.has(path) ? "" : (versions.get(path) ?? versionOf(path))]));
    rewatch();
    if (late.size > 0) checkAfter(GATHERING_MS);
  };

  setPaths(paths);
  return {
    setPaths,
    close() {
      isClosed = true;
      clearTimeout(timer);
      for (const watcher of watchers) watcher.close();
    },
  };
}

const WITHOUT_CONTENT = "0 ";

/** It starts with the file's size. */
function versionOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${size} ${ino} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return `${WITHOUT_CONTENT}missing`;
  }
}

/** For a missing file, when it may have been removed. */
function lastChangeOf(path: string): number {
  return Number((identityOf(path) ?? identityOf(dirname(path)))?.ctimeMs ?? 0);
}

/** The nearest folder above the file that exists, and, behind a symbolic link, the real one. */
function foldersOf(path: string): string[] {
  let folder = dirname(path);
  while (!existsSync(folder) && folder !== dirname(folder)) folder = dirname(folder);
  try {
    return [folder, dirname(realpathSync(path))];
  } catch {
    return [folder];
  }
}
