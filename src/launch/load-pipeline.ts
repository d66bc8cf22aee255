// Node 20 compiles every module anew at each start, which took half of a weave's time. So the pipeline is one script,
// and the build saves V8's bytecode for it. Under another V8 it is compiled as usual.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";

type Pipeline = typeof import("./pipeline.ts");

/** The build wraps the script in a function of these. */
export const PARAMETERS = ["module", "require", "pipelineUrl"] as const;

export const bytecodePathFor = (url: URL): string =>
  `${fileURLToPath(url)}.${process.versions.v8}.${process.arch}.bytecode`;

export function loadPipeline(url: URL): { pipeline: Pipeline; script: Script } {
  const bytecodePath = bytecodePathFor(url);
  // The build keeps it to ASCII, since decoding UTF-8 would take three times as long.
  const script = new Script(readFileSync(url, "latin1"), {
    filename: fileURLToPath(url),
    cachedData: existsSync(bytecodePath) ? readFileSync(bytecodePath) : undefined,
  });
  const module = { exports: {} as Pipeline };
  script.runInThisContext()(module, createRequire(url), url.href);
  return { pipeline: module.exports, script };
}
