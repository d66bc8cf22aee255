import { resolve } from "node:path";
import { watchFiles } from "../node/watch-files.ts";

/** Also after a fault, `inputs` has what was read until then. */
export interface Attempt {
  exitCode: number;
  inputs: string[];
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

  async function rebuild(signal: AbortSignal): Promise<void> {
    if (signal.aborted) return;
    const started = Date.now();
    const { exitCode, inputs } = await build(signal);
    // A failed build may have stopped before reading a file that matters.
    watched = [...new Set([...(exitCode === 0 ? named : watched), ...inputs])];
    watcher.setPaths(watched, started);
  }

  function restart(): void {
    running.abort();
    running = new AbortController();
    const { signal } = running;
    queue = queue.then(() => rebuild(signal));
  }

  const watcher = watchFiles(watched, restart);
  restart();
}
