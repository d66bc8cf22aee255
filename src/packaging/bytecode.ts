import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { bytecodePathFor, loadPipeline } from "../launch/load-pipeline.ts";
import { withScratchFolder } from "../node/scratch-folder.ts";

/** Readies the script for `loadPipeline`. V8 compiles a function when it first runs, so a talk is woven first. */
export async function precompilePipeline(): Promise<void> {
  const url = pathToFileURL(resolve("dist/pipeline.cjs"));
  // esbuild has escaped all but what stands in regular expressions.
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(url, readFileSync(url, "utf8").replace(/[\u0080-\uffff]/g, escaped));
  const { pipeline, script } = loadPipeline(url);
  await withScratchFolder((folder) =>
    pipeline.command().main(["examples/talk.md", "-o", join(folder, "talk.tex")], (target) => import(target)),
  );
  writeFileSync(bytecodePathFor(url), script.createCachedData());
}
