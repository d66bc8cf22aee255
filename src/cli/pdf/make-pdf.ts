import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { VFile } from "vfile";
import { addDependency, warn } from "../../document/messages.ts";
import { startOfFile } from "../../document/place.ts";
import { isWithin } from "../../node/is-within.ts";
import { withScratchFolder } from "../../node/scratch-folder.ts";
import { UsageError } from "../../node/usage-error.ts";
import type { WeaveOptions } from "../../weave/options.ts";
import { weave } from "../../weave/weave.ts";
import type { Progress } from "../progress.ts";
import { isInstalled, isLatexmk, runEngine, type TexRun } from "./engine.ts";
import { listsOf, needsAnotherRun } from "./reruns.ts";
import { engineAskedFor, failFromLog, warnFromLog } from "./tex-log.ts";

const NEEDS_BIBTEX = /^[^%\n]*\\(bibliography|addbibresource|makeindex)\b/m;

export interface EngineChoice {
  engine: string | undefined;
  engineOptions: string[];
}

/** Weaves and compiles in a scratch folder, so that only the PDF is left. */
export function makePdf(
  file: VFile,
  options: WeaveOptions,
  choice: EngineChoice,
  progress: Progress,
): Promise<Uint8Array> {
  return withScratchFolder(async (scratch) => {
    const home = dirname(resolve(file.path ?? "stdin"));
    const figureFolder = join(scratch, "figures");
    const tex = String(await weave(file, { ...options, outputFolder: home, figureFolder, isPdf: true }));
    mkdirSync(figureFolder);
    for (const [name, content] of file.data.assets ?? []) writeFileSync(join(figureFolder, name), content);
    // The figures end up inside the PDF, so neither they nor the notices about them are wanted.
    file.data.assets?.clear();
    file.messages = file.messages.filter((message) => message.fatal !== undefined);
    const source = join(scratch, "document.tex");
    writeFileSync(source, file.value);

    const { engine: wanted, folders = [] } = file.data.texNeeds ?? {};
    const run = {
      source,
      scratch,
      folders: [...new Set([home, ...[".", ...folders].map((folder) => resolve(folder))])],
      signal: options.signal,
      engineOptions: choice.engineOptions,
      usesLatexmk: NEEDS_BIBTEX.test(tex) && hasHelpers(tex, file),
    };
    // Without the engine that its fonts ask for, a document still makes a PDF, and is told what that cost.
    const usual = wanted === undefined ? undefined : [wanted, "xelatex", "lualatex"].find(isInstalled);
    await compile(
      tex,
      { ...run, engine: choice.engine ?? usual ?? "pdflatex" },
      choice.engine === undefined,
      file,
      progress,
    );
    const pdf = join(scratch, "document.pdf");
    if (!existsSync(pdf)) throw new UsageError("the document has no pages, so there is no PDF to write");
    return readFileSync(pdf);
  });
}

/** Without the programs for its references, a document is still worth its PDF. */
function hasHelpers(tex: string, file: VFile): boolean {
  const needsBiber = /^[^%\n]*\\addbibresource/m.test(tex) && !/backend\s*=\s*bibtex/.test(tex);
  const missing = ["latexmk", ...(needsBiber ? ["biber"] : [])].find((program) => !isInstalled(program));
  if (missing)
    warn(file, `${missing} is not installed, so citations and the index are left unresolved`, startOfFile(file));
  return missing === undefined;
}

async function compile(tex: string, run: TexRun, mayChange: boolean, file: VFile, progress: Progress): Promise<void> {
  const written = (extension: string): string => {
    const path = join(run.scratch, `document.${extension}`);
    return existsSync(path) ? readFileSync(path, "utf8") : "";
  };
  for (let runs = 1; ; runs++) {
    progress.show(`${run.engine}, run ${runs}`);
    const lists = listsOf(written);
    const hasSucceeded = await runEngine(run);
    noteInputs(written("fls"), run, file);
    const other = hasSucceeded || !mayChange ? undefined : engineAskedFor(written("log"));
    if (other && other !== run.engine) return compile(tex, { ...run, engine: other }, false, file, progress);
    if (!hasSucceeded) failFromLog(tex, written("log"), run.engine, file);
    if (run.usesLatexmk || isLatexmk(run.engine) || !needsAnotherRun(tex, written, lists, runs))
      return warnFromLog(written("log"), file);
  }
}

/** Raw TeX can read files that only TeX knows of, such as a theme beside the document. */
function noteInputs(record: string, { folders, scratch }: TexRun, file: VFile): void {
  for (const [, input = ""] of record.matchAll(/^INPUT (.*?)\r?$/gm)) {
    const path = resolve(folders[0] ?? ".", input);
    if (!isWithin(scratch, path) && folders.some((folder) => isWithin(folder, path))) addDependency(file, path);
  }
}
