import { basename, dirname, extname, join, relative, resolve, sep } from "node:path";
import type { VFile } from "vfile";
import { VFileMessage } from "vfile-message";
import { addDependency } from "../document/messages.ts";
import { writeAtomically } from "../node/write-atomically.ts";
import { warmUpFor } from "../program/warm-up.ts";
import type { EngineChoice } from "../typeset/make-pdf.ts";
import { FORMATS } from "../weave/formats.ts";
import { latexDialectOf } from "../weave/language.ts";
import type { WeaveOptions } from "../weave/options.ts";
import { readInput } from "./input.ts";
import { FigureFolder } from "./output/figure-folder.ts";
import { makeRule } from "./output/make-rule.ts";
import { checkNotInput, inputsOf, saveResult } from "./output/save.ts";
import { type Progress, startProgress } from "./progress.ts";
import { reporting } from "./report.ts";
import { exitOnSignals } from "./signals.ts";
import { tuneV8ForShortRun } from "./tune-v8.ts";

/** One call of the weave command. Without `output`, the result goes to standard output. */
export interface Build {
  input: string;
  furtherFiles: string[];
  output: string | undefined;
  deps: string | undefined;
  figures: string | undefined;
  pdf: EngineChoice | undefined;
  defaultsFiles: string[];
  isQuiet: boolean;
  failOnWarning: boolean;
  options: WeaveOptions;
}

/** Weaves and saves. Also after a fault, `inputs` has what was read until then. */
export async function runBuild(build: Build, signal?: AbortSignal): Promise<{ exitCode: number; inputs: string[] }> {
  const file = await readDocument(build);
  const language = latexDialectOf(file, build.options)?.language ?? "ts";
  if (build.options.exec && language === "ts") warmUpFor(String(file));
  // Other results may yet need MathJax, and would lose more with its bytecode than they gain.
  const { to, suitable } = build.options;
  if (!build.pdf && FORMATS[to ?? suitable?.[0] ?? "beamer"].extension === ".tex") tuneV8ForShortRun();
  const progress = startProgress();
  const exitCode = await reporting(file, () => weaveAndSave(file, build, progress, signal).finally(progress.stop));
  return { exitCode, inputs: inputsOf(file) };
}

async function readDocument(build: Build): Promise<VFile> {
  // The document is the first file that is not metadata, wherever that stands.
  const names = [build.input, ...build.furtherFiles];
  const main = Math.max(
    0,
    names.findIndex((name) => !/\.ya?ml$/i.test(name)),
  );
  const file = await readInput(names[main] ?? build.input, build.options);
  file.data.earlierFiles = names.slice(0, main);
  file.data.furtherFiles = names.slice(main + 1);
  for (const path of build.defaultsFiles) addDependency(file, path);
  return file;
}

async function weaveAndSave(file: VFile, build: Build, progress: Progress, signal?: AbortSignal): Promise<void> {
  const { documentName, weave } = await import("../weave/weave.ts");
  const { output, deps, pdf } = build;
  const name = output ? basename(output, extname(output)) : documentName(file);
  const outputFolder = dirname(output ?? ".");
  const figureFolder = build.figures ?? join(outputFolder, `${name}-figures`);
  const figures = new FigureFolder(figureFolder, file.path, output);
  const options: WeaveOptions = {
    ...build.options,
    outputFolder,
    figureFolder,
    figureTag: figures.tag,
    signal,
    onProgress(done, total, { file, line }) {
      exitOnSignals();
      progress.show(`running ${file}:${line} (${done + 1} of ${total})`);
    },
  };

  if (pdf) exitOnSignals();
  let result = pdf
    ? await (await import("../typeset/make-pdf.ts")).makePdf(file, options, pdf, progress.show)
    : (await weave(file, options)).value;
  if (build.failOnWarning && file.messages.some((message) => message.fatal === false)) {
    throw Object.assign(new VFileMessage("stopped by --fail-on-warning"), { fatal: true });
  }
  if (build.isQuiet) file.messages = [];

  const target = output ?? `${name}${FORMATS[file.data.format ?? "beamer"].extension}`;
  let assets = file.data.assets ?? new Map();
  if (figures.givesWay(target, assets) && assets.size > 0) {
    const again = await weave(await readDocument(build), { ...options, figureTag: figures.tag });
    [result, assets] = [again.value, again.data.assets ?? new Map()];
    file.messages = build.isQuiet ? [] : again.messages;
  }
  const inputs = inputsOf(file);
  const written = [output, ...(deps ? [deps] : []), ...[...assets.keys()].map((asset) => join(figureFolder, asset))];
  for (const path of written) checkNotInput(path, inputs);
  exitOnSignals();
  const removeStaleFigures = figures.save(target, assets);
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
