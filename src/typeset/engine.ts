import { existsSync, mkdirSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { isWithin } from "../node/is-within.ts";
import { type Ending, runProgram, WOVEN, type Workspace, written } from "./workspace.ts";

export interface Engine {
  program: string;
  options: string[];
}

/** What one run of TeX left behind. */
export interface TexRun {
  ending: Ending;
  log: string;
  /** The absolute path of each file that it read. */
  inputs: Set<string>;
  /** The files in the scratch folder that it wrote, and those that it read or missed there, by their names in it. */
  outputs: Set<string>;
  wanted: Set<string>;
}

export const isLatexmk = ({ program }: Engine): boolean => /latexmk(\.exe)?$/.test(program);

/** Runs TeX once, or latexmk for as long as it likes. */
export async function runEngine(engine: Engine, workspace: Workspace): Promise<TexRun> {
  const { scratch, home, job } = workspace;
  // Everything goes to the scratch folder, under our name for it.
  const given = engine.options.filter((option) => !/^--?((out(put)?|aux)-?dir(ectory)?|jobname)=/.test(option));
  const flags = ["-interaction=batchmode", "-halt-on-error", "-recorder", `-output-directory=${scratch}`];
  const [mode, source] = isLatexmk(engine) ? [["-pdf"], join(scratch, WOVEN)] : [[], WOVEN];
  const ending = await runProgram(
    workspace,
    [engine.program, ...mode, ...given, ...flags, `-jobname=${job}`, source],
    home,
  );
  const log = written(workspace, `${job}.log`);
  const unwritable = /^! I can't write on file `"?(.*?)"?'/m.exec(log)?.[1];
  if (unwritable && makeFolderFor(unwritable, workspace)) return runEngine(engine, workspace);

  const record = written(workspace, `${job}.fls`);
  const listed = (kind: string): string[] =>
    Array.from(record.matchAll(new RegExp(`^${kind} (.*?)\r?$`, "gm")), ([, path = ""]) => resolve(home, path));
  const inScratch = (paths: string[]): string[] =>
    paths.filter((path) => isWithin(scratch, path)).map((path) => relative(scratch, path).replaceAll(sep, "/"));
  const inputs = listed("INPUT");
  const missed = Array.from(log.matchAll(/^No file (?:\.\/)?(.*)\.$/gm), ([, name = ""]) => name.replaceAll('"', ""));
  // What the author keeps beside the document stands in for a file that is not made yet.
  const kept = inputs.filter((path) => /\.(bbl|ind|gls|nls)$/.test(path)).map((path) => basename(path));
  return {
    ending,
    log,
    inputs: new Set(inputs),
    outputs: new Set(inScratch(listed("OUTPUT"))),
    wanted: new Set([...inScratch(inputs), ...missed, ...kept]),
  };
}

/** `\include{chapters/one}` writes to a folder that TeX will not make. Gives whether one was made. */
export function makeFolderFor(name: string, { scratch }: Workspace): boolean {
  const folder = dirname(resolve(scratch, name));
  if (!isWithin(scratch, folder) || existsSync(folder)) return false;
  mkdirSync(folder, { recursive: true });
  return true;
}

/** The engine that a package or a class refused to go on without. */
export function engineAskedFor(log: string): string | undefined {
  const error = /^!.*(\n.*){0,6}/m.exec(log)?.[0] ?? "";
  const asksForXetex =
    /requires? (either )?Xe(La)?TeX|XeTeX is required|fontset .* is unavailable|run with (either )?Xe|cannot be run with pdf/i;
  const asksForLuatex =
    /(requires?|only (with|in|for)|only supported in) Lua(La)?TeX|Lua(La)?TeX (is required|only)|\\directlua|\\luatexversion/i;
  return asksForXetex.test(error) ? "xelatex" : asksForLuatex.test(error) ? "lualatex" : undefined;
}
