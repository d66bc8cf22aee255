import { basename, dirname, extname, join, relative, resolve, sep } from "node:path";
import type { VFile } from "vfile";
import { VFileMessage } from "vfile-message";
import { writeAtomically } from "../node/write-atomically.ts";
import { warmUpFor } from "../program/warm-up.ts";
import { FORMATS } from "../weave/formats.ts";
import type { WeaveOptions } from "../weave/options.ts";
import { readInput } from "./input.ts";
import { saveFigures } from "./output/figure-folder.ts";
import { makeRule } from "./output/make-rule.ts";
import { checkNotInput, inputsOf, saveResult } from "./output/save.ts";
import { type Progress, startProgress } from "./progress.ts";
import { reporting } from "./report.ts";
import { exitOnSignals } from "./signals.ts";

/** One call of the weave command. Without `output`, the result goes to standard output. */
export interface Build {
  input: string;
  furtherFiles: string[];
  output: string | undefined;
  deps: string | undefined;
  figures: string | undefined;
  pdf: { engine: string | undefined } | undefined;
  failOnWarning: boolean;
  options: WeaveOptions;
}

/** Weaves and saves. Also after a fault, `inputs` has what was read until then. */
export async function runBuild(build: Build, signal?: AbortSignal): Promise<{ exitCode: number; inputs: string[] }> {
  const file = await readInput(build.input);
  file.data.furtherFiles = build.furtherFiles;
  if (build.options.exec) warmUpFor(String(file));
  const progress = startProgress();
  const exitCode = await reporting(file, () => weaveAndSave(file, build, progress, signal).finally(progress.stop));
  return { exitCode, inputs: inputsOf(file) };
}

async function weaveAndSave(file: VFile, build: Build, progress: Progress, signal?: AbortSignal): Promise<void> {
  const { documentName, weave } = await import("../weave/weave.ts");
  const { output, deps, pdf } = build;
  const name = output ? basename(output, extname(output)) : documentName(file);
  const outputFolder = dirname(output ?? ".");
  const figureFolder = build.figures ?? join(outputFolder, `${name}-figures`);
  const options: WeaveOptions = {
    ...build.options,
    outputFolder,
    figureFolder,
    signal,
    onProgress(done, total, { file, line }) {
      exitOnSignals();
      progress.show(`running ${file}:${line} (${done + 1} of ${total})`);
    },
  };

  if (pdf) exitOnSignals();
  const result = pdf
    ? await (await import("./pdf/make-pdf.ts")).makePdf(file, options, pdf.engine, progress)
    : (await weave(file, options)).value;
  if (build.failOnWarning && file.messages.some((message) => message.fatal === false)) {
    throw Object.assign(new VFileMessage("stopped by --fail-on-warning"), { fatal: true });
  }

  const inputs = inputsOf(file);
  const assets = file.data.assets ?? new Map();
  const written = [output, ...(deps ? [deps] : []), ...[...assets.keys()].map((asset) => join(figureFolder, asset))];
  for (const path of written) checkNotInput(path, inputs);
  const target = output ?? `${name}${FORMATS[file.data.format ?? "beamer"].extension}`;
  exitOnSignals();
  const removeStaleFigures = saveFigures(figureFolder, basename(target), assets);
  if (deps) writeAtomically(deps, ruleFor(target, file));
  saveResult(output, result);
  removeStaleFigures();
}

function ruleFor(target: string, file: VFile): string {
  const forMake = (path: string): string => path.replaceAll(sep, "/");
  const others = inputsOf(file).filter((path) => path !== resolve(file.path ?? ""));
  return makeRule(
    forMake(target),
    file.path ? [forMake(file.path)] : [],
    others.map((path) => forMake(relative(".", path))).sort(),
  );
}
