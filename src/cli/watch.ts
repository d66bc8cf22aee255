import { type Build, runBuild } from "./build.ts";
import { keepBuilding } from "./keep-building.ts";
import { exitCodeFor } from "./report.ts";

/** `--watch`. It goes on until it is interrupted. */
export function watchBuild(build: Build): undefined {
  keepBuilding([build.input, ...build.furtherFiles], async (signal) => {
    const attempt = await runBuild(build, signal).catch((error) => ({
      exitCode: signal.aborted ? 1 : exitCodeFor(error),
      inputs: [],
    }));
    const outcome = attempt.exitCode === 0 ? `wrote ${build.output}` : "failed";
    if (!signal.aborted) process.stderr.write(`${outcome}; watching for changes\n`);
    return attempt;
  });
}
