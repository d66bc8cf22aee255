import { existsSync, type FSWatcher, realpathSync, statSync, watch } from "node:fs";
import { dirname, resolve } from "node:path";
import { identityOf } from "./same-file.ts";

export interface FileWatcher {
  /** Watches these files instead. A change to one that was watched already is not lost, nor is one to a new file `since` that time. */
  setPaths(paths: Iterable<string>, since?: number): void;
  close(): void;
}

/** Long enough for an editor to finish a save that takes several steps. */
const SETTLING_MS = 5;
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
    if (!isClosed) timer ??= setTimeout(check, delay);
  };

  /** Opens the new watches before closing the old, so that there is no gap. */
  const rewatch = (): void => {
    const old = watchers;
    watchers = [];
    for (const folder of new Set([...versions.keys()].flatMap(foldersOf))) {
      try {
        watchers.push(watch(folder, () => checkAfter(SETTLING_MS)).on("error", () => checkAfter(POLLING_MS)));
      } catch {
        checkAfter(POLLING_MS);
      }
    }
    for (const watcher of old) watcher.close();
  };

  const check = (): void => {
    timer = undefined;
    rewatch();
    const before = versions;
    versions = new Map([...before.keys()].map((path) => [path, versionOf(path)]));
    const changed = [...before.keys()].filter((path) => before.get(path) !== versions.get(path));
    if (changed.length > 0) onChange(changed);
  };

  const setPaths = (next: Iterable<string>, since = Number.POSITIVE_INFINITY): void => {
    if (isClosed) return;
    const absolute = Array.from(next, (path) => resolve(path));
    const late = new Set(absolute.filter((path) => !versions.has(path) && lastChangeOf(path) >= since - CLOCK_LAG_MS));
    versions = new Map(absolute.map((path) => [path, late.has(path) ? "" : (versions.get(path) ?? versionOf(path))]));
    rewatch();
    if (late.size > 0) checkAfter(SETTLING_MS);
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

function versionOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return "missing";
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
