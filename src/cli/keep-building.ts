import { resolve } from "node:path";
import { watchFiles } from "../node/watch-files.ts";

/** Also after a fault, `inputs` has what was read until then. */
export interface Attempt {
  exitCode: number;
  inputs: string[];
  /** What the program read by itself. */
  filesRead: string[];
}

/**
 * Builds now, and again whenever one of `paths` or a file that the last build read changes. A change aborts the build
 * under way. `build` answers for its own faults, and must not reject.
 */
export function keepBuilding(paths: string[], build: (signal: AbortSignal) => Promise<Attempt>): void {
  const named = paths.map((path) => resolve(path));
  let watched = named;
  let running = new AbortController();
  let queue = Promise.resolve();
  let isQueued = false;

  async function rebuild(): Promise<void> {
    isQueued = false;
    running = new AbortController();
    const started = Date.now();
    const { exitCode, inputs, filesRead } = await build(running.signal);
    // A failed build may have stopped before reading a file that matters.
    watched = [...new Set([...(exitCode === 0 ? named : watched), ...inputs])];
    watcher.setPaths([...watched, ...filesRead], started);
  }

  function restart(changed: string[]): void {
    // A program may write a file that it used only to read. It has to end to tell us so, or it would restart for ever.
    if (changed.some((path) => watched.includes(path))) running.abort();
    if (!isQueued) queue = queue.then(rebuild);
    isQueued = true;
  }

  const watcher = watchFiles(watched, restart);
  restart([]);
}
