import { resolve } from "node:path";
import { type Evaluate, evaluate } from "../program/evaluate.ts";
import { type Build, runBuild } from "./build.ts";
import { keepBuilding } from "./keep-building.ts";
import { exitCodeFor } from "./report.ts";

/** `--watch`. It goes on until it is interrupted. */
export function watchBuild(build: Build): undefined {
  const written = [build.output, build.deps].flatMap((path) => (path ? resolve(path) : []));
  keepBuilding([build.input, ...build.furtherFiles], async (signal) => {
    let filesRead: string[] = [];
    const onFilesRead = (paths: string[]): void => {
      filesRead = paths.filter((path) => !written.includes(path));
    };
    const noting: Evaluate = (tree, file, options) => evaluate(tree, file, { ...options, onFilesRead });
    const options = { ...build.options, evaluate: noting };
    const attempt = await runBuild({ ...build, options }, signal).catch((error) => ({
      exitCode: signal.aborted ? 1 : exitCodeFor(error),
      inputs: [],
    }));
    const outcome = attempt.exitCode === 0 ? `wrote ${build.output}` : "failed";
    if (!signal.aborted) process.stderr.write(`${outcome}; watching for changes\n`);
    return { ...attempt, filesRead };
  });
}
