import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { VFile } from "vfile";
import { warn } from "../document/messages.ts";
import { COMMAND_LINE } from "../document/place.ts";
import { withScratchFolder } from "../node/scratch-folder.ts";
import { UsageError } from "../node/usage-error.ts";
import type { WeaveOptions } from "../weave/options.ts";
import { weave } from "../weave/weave.ts";
import { compile } from "./compile.ts";
import { makeFolderFor } from "./engine.ts";
import { compileTypst } from "./typst/compile.ts";
import { prepareTypst } from "./typst/process.ts";
import { isInstalled, WOVEN, type Workspace } from "./workspace.ts";

const DEFAULT_TIMEOUT_SECONDS = 300;
const EDITORS_COMMENT = /^% *!TeX +(?:TS-)?program *= *(xelatex|lualatex)/im;
const FIGURES = "lit-diagrams-figures";
/** What another build of the document may have left beside it. TeX would read those, for want of ours. */
const LEFTOVERS = "aux toc lof lot loa lol nav snm out brf ptb".split(" ");

const TEX_ENGINES = ["pdflatex", "xelatex", "lualatex"];

type Assets = Map<string, string | Uint8Array>;

export interface EngineChoice {
  engine: string | undefined;
  engineOptions: string[];
}

/** Weaves and compiles, and leaves nothing on disk. */
export async function makePdf(
  file: VFile,
  options: WeaveOptions,
  choice: EngineChoice,
  onProgress: (text: string) => void,
): Promise<Uint8Array> {
  const home = dirname(resolve(file.path ?? "stdin"));
  const hasTex = TEX_ENGINES.some(isInstalled);
  const { engine } = choice;
  // Only a guess, so that Typst starts while the document is woven.
  if (engine ? engine === "typst" : !hasTex || /typst/.test(options.to + String(file))) prepareTypst(home);
  // The figures are named as if they were beside the document.
  await weave(file, { ...options, outputFolder: home, figureFolder: join(home, FIGURES), pdf: { engine, hasTex } });
  // They end up inside the PDF, so neither they nor the notices about them, which have a place, are wanted.
  const assets = new Map(file.data.assets);
  file.data.assets?.clear();
  file.messages = file.messages.filter(({ fatal, line }) => fatal !== undefined || line === undefined);
  const limits = { seconds: options.timeout ?? DEFAULT_TIMEOUT_SECONDS, signal: options.signal };
  if (!file.data.typstNeeds) return compileTex(file, assets, { home, ...limits }, choice, onProgress);
  if (choice.engineOptions.length > 0) warn(file, "--pdf-engine-opt has no effect in Typst", COMMAND_LINE);
  const files = new Map([...assets].map(([name, content]) => [join(home, FIGURES, name), content]));
  return compileTypst(file, home, files, limits);
}

/** Works in a scratch folder, and finds the figures there by TeX's search path. */
function compileTex(
  file: VFile,
  assets: Assets,
  setting: Pick<Workspace, "home" | "seconds" | "signal">,
  choice: EngineChoice,
  onProgress: (text: string) => void,
): Promise<Uint8Array> {
  const {
    engine: wanted = EDITORS_COMMENT.exec(String(file))?.[1]?.toLowerCase(),
    folders = [],
    foresees = false,
  } = file.data.texNeeds ?? {};
  // Without the engine that its fonts ask for, a document still makes a PDF, and is told what that cost.
  const usual = wanted === undefined ? undefined : [wanted, "xelatex", "lualatex"].find(isInstalled);
  const engine = { program: choice.engine ?? usual ?? "pdflatex", options: choice.engineOptions };
  return withScratchFolder(async (scratch) => {
    const workspace: Workspace = {
      scratch,
      ...setting,
      folders: [...new Set([setting.home, ...[".", ...folders].map((folder) => resolve(folder))])],
      job: /^[\p{L}\p{N}_][\p{L}\p{N}_.+-]*( [\p{L}\p{N}_.+-]+)*$/u.test(file.stem ?? "")
        ? String(file.stem)
        : "document",
    };
    furnish(workspace, file, assets);
    await compile({ engine, isEngineFree: choice.engine === undefined, foresees, onProgress }, workspace, file);
    const pdf = join(scratch, `${workspace.job}.pdf`);
    if (!existsSync(pdf)) throw new UsageError("the document has no pages, so there is no PDF to write");
    return readFileSync(pdf);
  });
}

function furnish(workspace: Workspace, file: VFile, assets: Assets): void {
  const { scratch, folders, job } = workspace;
  writeFileSync(join(scratch, WOVEN), file.value);
  mkdirSync(join(scratch, FIGURES));
  for (const [name, content] of assets) writeFileSync(join(scratch, FIGURES, name), content);
  for (const name of LEFTOVERS.map((ending) => `${job}.${ending}`))
    if (folders.some((folder) => existsSync(join(folder, name)))) writeFileSync(join(scratch, name), "");
  // Each folder that only a failed run reveals costs that run.
  for (const [, name = ""] of String(file).matchAll(/\\include\s*\{([^{}\\#]+)\}/g)) makeFolderFor(name, workspace);
}
