import { resolve } from "node:path";
import { watchFiles } from "../node/watch-files.ts";
import { type Build, runBuild } from "./build.ts";
import { exitCodeFor } from "./report.ts";

/** Builds now, and again whenever a file that the last build read changes. It goes on until it is interrupted. */
export function watchBuild(build: Build): undefined {
  const named = [build.input, ...build.furtherFiles].map((path) => resolve(path));
  let watched = named;
  let running = new AbortController();
  let queue = Promise.resolve();

  async function rebuild(signal: AbortSignal): Promise<void> {
    if (signal.aborted) return;
    try {
      const { exitCode, inputs } = await runBuild(build, signal);
      // A failed build may have stopped before reading a file that matters.
      watched = [...new Set([...(exitCode === 0 ? named : watched), ...inputs])];
      watcher.setPaths(watched);
      process.stderr.write(`${exitCode === 0 ? `wrote ${build.output}` : "failed"}; watching for changes\n`);
    } catch (error) {
      if (!signal.aborted) exitCodeFor(error);
    }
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
