import { spawn } from "node:child_process";
import { basename, delimiter, join } from "node:path";
import { isFile } from "../../document/resources.ts";
import { UsageError } from "../../node/usage-error.ts";

const HOW_TO_INSTALL =
  "install TeX Live, MacTeX or MiKTeX (on Debian or Ubuntu: apt install texlive-latex-recommended texlive-pictures " +
  "texlive-fonts-recommended lmodern), or write a .tex or .html file instead";

export interface TexRun {
  engine: string;
  /** The absolute path of the file to compile. What TeX writes goes beside it. */
  source: string;
  scratch: string;
  /** Where the author's own styles and pictures are. TeX runs in the first. */
  folders: string[];
  signal: AbortSignal | undefined;
  engineOptions: string[];
  /** Whether latexmk is to run the engine, for the sake of a bibliography or an index. */
  usesLatexmk: boolean;
}

export const isLatexmk = (engine: string): boolean => /latexmk(\.exe)?$/.test(engine);

export const isInstalled = (program: string): boolean =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .some((folder) => ["", ".exe"].some((ending) => isFile(join(folder, program + ending))));

/** Runs TeX once, or latexmk for as long as it likes. Gives whether that succeeded. */
export function runEngine(run: TexRun): Promise<boolean> {
  const { source, scratch, folders, signal, engineOptions } = run;
  const mode =
    /^(xe|lua)latex/.exec(basename(run.engine))?.[0] ??
    (/^(pdflatex|latexmk)/.test(basename(run.engine)) ? "pdf" : undefined);
  const engine = run.usesLatexmk && mode && !isLatexmk(run.engine) ? "latexmk" : run.engine;
  // Everything goes to the scratch folder, under our name for it.
  const given = engineOptions.filter((option) => !/^--?((out(put)?|aux)-?dir(ectory)?|jobname)=/.test(option));
  const flags = [...given, "-interaction=batchmode", "-halt-on-error", "-recorder", `-output-directory=${scratch}`];
  // The empty last entry stands for TeX's own folders.
  const searchPath = (name: string): string => [...folders, process.env[name] ?? ""].join(delimiter);
  const env = {
    ...process.env,
    TEXINPUTS: searchPath("TEXINPUTS"),
    BIBINPUTS: searchPath("BIBINPUTS"),
    max_print_line: "10000",
  };
  const child = spawn(engine, [...(isLatexmk(engine) ? [`-${mode}`] : []), ...flags, source], {
    cwd: folders[0],
    env,
    stdio: "ignore",
    signal,
  });
  const kill = (): boolean => child.kill("SIGKILL");
  // Before the listener that removes the scratch folder.
  process.prependListener("exit", kill);
  return new Promise<boolean>((resolve, reject) => {
    child.on("close", (code) => resolve(code === 0));
    child.on("error", (error: NodeJS.ErrnoException) =>
      reject(
        error.code === "ENOENT"
          ? new UsageError(`a PDF needs ${engine}, which is not installed; ${HOW_TO_INSTALL}`)
          : error,
      ),
    );
  }).finally(() => process.off("exit", kill));
}
