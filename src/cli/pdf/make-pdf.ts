import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import type { VFile } from "vfile";
import { addDependency } from "../../document/messages.ts";
import { withScratchFolder } from "../../node/scratch-folder.ts";
import { UsageError } from "../../node/usage-error.ts";
import type { WeaveOptions } from "../../weave/options.ts";
import { weave } from "../../weave/weave.ts";
import type { Progress } from "../progress.ts";
import { isLatexmk, runEngine, type TexRun } from "./engine.ts";
import { listsOf, needsAnotherRun } from "./reruns.ts";
import { failFromLog } from "./tex-log.ts";

const NEEDS_BIBTEX = /^[^%\n]*\\(bibliography|addbibresource|makeindex)\b/m;

/** Weaves and compiles in a scratch folder, so that only the PDF is left. */
export function makePdf(
  file: VFile,
  options: WeaveOptions,
  engine: string | undefined,
  progress: Progress,
): Promise<Uint8Array> {
  return withScratchFolder(async (scratch) => {
    const home = dirname(resolve(file.path ?? "stdin"));
    const figureFolder = join(scratch, "figures");
    const tex = String(await weave(file, { ...options, outputFolder: home, figureFolder }));
    mkdirSync(figureFolder);
    for (const [name, content] of file.data.assets ?? []) writeFileSync(join(figureFolder, name), content);
    // The figures end up inside the PDF, so neither they nor the notices about them are wanted.
    file.data.assets?.clear();
    file.messages = file.messages.filter((message) => message.fatal !== undefined);
    const source = join(scratch, "document.tex");
    writeFileSync(source, file.value);

    const run = { source, scratch, folders: [home, resolve(".")], signal: options.signal };
    await compile(tex, { ...run, engine: engine ?? (NEEDS_BIBTEX.test(tex) ? "latexmk" : "pdflatex") }, file, progress);
    const pdf = join(scratch, "document.pdf");
    if (!existsSync(pdf)) throw new UsageError("the document has no pages, so there is no PDF to write");
    return readFileSync(pdf);
  });
}

async function compile(tex: string, run: TexRun, file: VFile, progress: Progress): Promise<void> {
  const written = (extension: string): string => {
    const path = join(run.scratch, `document.${extension}`);
    return existsSync(path) ? readFileSync(path, "utf8") : "";
  };
  for (let runs = 1; ; runs++) {
    progress.show(`${run.engine}, run ${runs}`);
    const lists = listsOf(written);
    const hasSucceeded = await runEngine(run);
    noteInputs(written("fls"), run, file);
    if (!hasSucceeded) failFromLog(tex, written("log"), run.engine, file);
    if (isLatexmk(run.engine) || !needsAnotherRun(tex, written, lists, runs)) return;
  }
}

/** Raw TeX can read files that only TeX knows of, such as a theme beside the document. */
function noteInputs(record: string, { folders, scratch }: TexRun, file: VFile): void {
  const isInside = (folder: string, path: string): boolean => {
    const way = relative(folder, path);
    return !way.startsWith("..") && !isAbsolute(way);
  };
  for (const [, input = ""] of record.matchAll(/^INPUT (.*?)\r?$/gm)) {
    const path = resolve(folders[0] ?? ".", input);
    if (!isInside(scratch, path) && folders.some((folder) => isInside(folder, path))) addDependency(file, path);
  }
}
