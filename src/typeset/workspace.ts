import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { isFile } from "../document/resources.ts";
import { delayOf, killGroup, NOT_FOUND_STATUS, spawnGatedGroup } from "../node/process-group.ts";
import { UsageError } from "../node/usage-error.ts";

const HOW_TO_INSTALL =
  "install TeX Live, MacTeX or MiKTeX (on Debian or Ubuntu: apt install texlive-latex-recommended texlive-pictures " +
  "texlive-fonts-recommended lmodern), or for Markdown give --pdf-engine typst";
/** How long an interrupted TeX gets to say where it was. */
const LAST_WORDS_MS = 2000;
const SEARCH_PATHS = ["TEXINPUTS", "BIBINPUTS", "BSTINPUTS", "INDEXSTYLE"];

/** The name under which TeX finds the woven text. */
export const WOVEN = "lit-diagrams-woven.tex";

/** Where one document is compiled. */
export interface Workspace {
  /** All that is written goes here. No TeX file names it, since TeX would trip over a `~` or a space. */
  scratch: string;
  /** The document's folder, in which TeX runs. */
  home: string;
  /** Where the author's own styles and pictures are. */
  folders: string[];
  job: string;
  /** For each run of a program. */
  seconds: number;
  signal: AbortSignal | undefined;
}

export type Ending = "succeeded" | "failed" | "timedOut";

export const isInstalled = (program: string): boolean =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .some((folder) => ["", ".exe"].some((ending) => isFile(join(folder, program + ending))));

export const textOf = (path: string): string => (existsSync(path) ? readFileSync(path, "utf8") : "");

/** The text of a file that a program has written, or "" if there is none. */
export const written = ({ scratch }: Workspace, name: string): string => textOf(join(scratch, name));

export function runProgram(workspace: Workspace, [program = "", ...args]: string[], cwd: string): Promise<Ending> {
  const { scratch, folders, seconds, signal } = workspace;
  signal?.throwIfAborted();
  // The empty last entry stands for TeX's own folders.
  const paths = SEARCH_PATHS.map((name) => [name, [scratch, ...folders, process.env[name] ?? ""].join(delimiter)]);
  const env = { ...process.env, ...Object.fromEntries(paths), max_print_line: "10000" };
  const child = spawnGatedGroup(program, args, cwd, env);
  const kill = (): void => killGroup(child);
  let isLate = false;
  let timer = setTimeout(() => {
    isLate = true;
    child.kill("SIGINT");
    timer = setTimeout(kill, LAST_WORDS_MS);
  }, delayOf(seconds));
  signal?.addEventListener("abort", kill);
  return new Promise<Ending>((resolve, reject) => {
    const notInstalled = new UsageError(`a PDF needs ${program}, which is not installed; ${HOW_TO_INSTALL}`);
    child.on("exit", (code) => {
      if (signal?.aborted) reject(signal.reason);
      else if (code === NOT_FOUND_STATUS) reject(notInstalled);
      else resolve(isLate ? "timedOut" : code === 0 ? "succeeded" : "failed");
    });
    child.on("error", (error: NodeJS.ErrnoException) => reject(error.code === "ENOENT" ? notInstalled : error));
  }).finally(() => {
    clearTimeout(timer);
    signal?.removeEventListener("abort", kill);
  });
}
