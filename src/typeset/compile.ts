import { join } from "node:path";
import type { VFile } from "vfile";
import { addDependency, warn } from "../document/messages.ts";
import { startOfFile } from "../document/place.ts";
import { isFile } from "../document/resources.ts";
import { bibliographyHelpers } from "./bibliography.ts";
import { type Engine, engineAskedFor, isLatexmk, runEngine, type TexRun } from "./engine.ts";
import type { Helper } from "./helper.ts";
import { indexHelpers } from "./indexes.ts";
import { type Complaint, complaintsIn } from "./log.ts";
import { Reporter } from "./report.ts";
import { auxiliariesIn, changedFor, wasForeseen } from "./reruns.ts";
import { isInstalled, type Workspace } from "./workspace.ts";

const MOST_RUNS = 6;

export interface Compilation {
  engine: Engine;
  /** Whether another engine may be taken if a package asks for it. */
  isEngineFree: boolean;
  /** Whether the TeX is ours, and so made to need one run. */
  foresees: boolean;
  onProgress(text: string): void;
}

/** Runs TeX and its helpers until the pages have settled. */
export async function compile(compilation: Compilation, workspace: Workspace, file: VFile): Promise<void> {
  const { engine, isEngineFree, foresees, onProgress } = compilation;
  const reporter = new Reporter(workspace, file);
  const helped = new Map<string, { input: string; complaints: Complaint[] }>();
  const lacking = new Set<string>();

  async function help(helper: Helper, run: TexRun): Promise<void> {
    const { program, makes, input } = helper;
    if (helped.get(makes)?.input === input) return;
    if (!isInstalled(program)) {
      if (!isFile(join(workspace.home, makes))) lacking.add(program);
      return;
    }
    onProgress(program);
    const { hasFailed, log, complaints, read } = await helper.run();
    for (const path of read) addDependency(file, path);
    if (complaints.some(({ isFatal }) => isFatal)) reporter.report(complaints, run.inputs);
    if (hasFailed) reporter.failKeeping(log, `${program} failed`);
    helped.set(makes, { input, complaints });
  }

  for (let runs = 1; ; runs++) {
    onProgress(`${engine.program}, run ${runs}`);
    const before = auxiliariesIn(workspace);
    const run = await runEngine(engine, workspace);
    // Raw TeX can read files that only TeX knows of, such as a theme beside the document.
    for (const path of run.inputs) if (reporter.isAuthors(path) && isFile(path)) addDependency(file, path);
    const program = run.ending === "failed" && isEngineFree ? engineAskedFor(run.log) : undefined;
    if (program && program !== engine.program)
      return compile({ ...compilation, engine: { ...engine, program }, isEngineFree: false }, workspace, file);
    if (run.ending !== "succeeded") failRun(run, engine, workspace, reporter);

    if (!isLatexmk(engine)) {
      for (const helper of [...bibliographyHelpers(run, workspace), ...indexHelpers(run, workspace)])
        await help(helper, run);
      const after = auxiliariesIn(workspace);
      const changed = changedFor(run, before, after, [...helped.keys()]);
      const hasSettled =
        changed.length === 0 || (runs === 1 && foresees && wasForeseen(changed, after, run, workspace));
      if (!hasSettled && runs < MOST_RUNS) continue;
      if (!hasSettled)
        warn(
          file,
          `${changed.join(" and ")} still changed in TeX's run ${runs}, so references may be wrong`,
          startOfFile(file),
        );
    }
    for (const name of lacking)
      warn(
        file,
        `${name} is not installed, so ${name === "makeindex" ? "the index is left out" : "citations are left unresolved"}`,
        startOfFile(file),
      );
    const complaints = complaintsIn(run.log, run.inputs, workspace.home).filter(
      ({ reason, isFatal }) => !isFatal && !(lacking.size > 0 && reason.startsWith("no bibliography")),
    );
    return reporter.report([...[...helped.values()].flatMap((each) => each.complaints), ...complaints], run.inputs);
  }
}

function failRun(
  { ending, log, inputs }: TexRun,
  { program }: Engine,
  workspace: Workspace,
  reporter: Reporter,
): never {
  const late = `${program} was still running after ${workspace.seconds} s; look for an endless loop, or raise --timeout`;
  const errors = complaintsIn(log, inputs, workspace.home).filter(({ isFatal }) => isFatal);
  reporter.report(ending === "timedOut" ? errors.map((error) => ({ ...error, reason: late })) : errors, inputs);
  return reporter.failKeeping(log, ending === "timedOut" ? late : `${program} failed`);
}
