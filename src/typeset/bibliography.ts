import { existsSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { isFile } from "../document/resources.ts";
import type { TexRun } from "./engine.ts";
import type { Helper } from "./helper.ts";
import type { Complaint } from "./log.ts";
import { runProgram, type Workspace, written } from "./workspace.ts";

const FOR_BIBTEX = "lit-diagrams-bibtex";

/** Biber if biblatex asks for it, and BibTeX for each list of references that TeX looked for. */
export function bibliographyHelpers({ outputs, wanted }: TexRun, workspace: Workspace): Helper[] {
  if (outputs.has(`${workspace.job}.bcf`)) return [biber(workspace)];
  const jobs = new Set([workspace.job, ...[...wanted].flatMap((name) => /(.*)\.bbl$/.exec(name)?.[1] ?? [])]);
  const helpers = [...jobs].flatMap((job) => bibtex(job, workspace) ?? []);
  // With a list for each chapter, the whole has none.
  return helpers.filter(({ makes }) => helpers.length === 1 || wanted.has(makes));
}

/** The lines that are meant for BibTeX, also from the files of included chapters. */
function requestsIn(name: string, workspace: Workspace, seen = new Set<string>()): string[] {
  if (seen.has(name)) return [];
  seen.add(name);
  return Array.from(written(workspace, name).matchAll(/^\\(citation|bibdata|bibstyle|@input)\{(.*)\}/gm)).flatMap(
    ([line, command, argument = ""]) =>
      command === "@input" ? requestsIn(argument.replaceAll('"', ""), workspace, seen) : line,
  );
}

/** A publisher's copy of a paper has the `.bbl` and not the database. */
const hasKeptList = (job: string, { home }: Workspace): boolean => isFile(join(home, `${job}.bbl`));

function bibtex(job: string, workspace: Workspace): Helper | undefined {
  const { scratch, home, folders } = workspace;
  const requests = requestsIn(`${job}.aux`, workspace);
  const [data, style] = ["\\bibdata", "\\bibstyle"].map((start) => requests.find((line) => line.startsWith(start)));
  const citations = requests.filter((line) => line.startsWith("\\citation"));
  if (!data || citations.length === 0) return undefined;
  // BibTeX runs in the scratch folder, and would start from there for `../refs`.
  const further: string[] = [];
  const searched = (line = ""): string =>
    line.replace(/(?<=[{,])\.\.?\/[^,}]*/g, (path) => {
      further.push(dirname(resolve(home, path)));
      return basename(path);
    });
  const input = [...citations, searched(style), searched(data), ""].join("\n");
  const all = [...further, ...folders];
  const pathOf = (name: string): string | undefined => all.map((folder) => resolve(folder, name)).find(isFile);
  return {
    program: "bibtex",
    makes: `${job}.bbl`,
    input,
    async run() {
      writeFileSync(join(scratch, `${FOR_BIBTEX}.aux`), input);
      const ending = await runProgram({ ...workspace, folders: all }, ["bibtex", FOR_BIBTEX], scratch);
      const log = written(workspace, `${FOR_BIBTEX}.blg`);
      const read = Array.from(
        log.matchAll(/^(?:Database file #\d+|The style file): (.*)/gm),
        ([, name = ""]) => pathOf(name) ?? [],
      );
      if (/^I couldn't open /m.test(log) && hasKeptList(job, workspace))
        return { hasFailed: false, log, complaints: [], read: [] };
      const made = join(scratch, `${FOR_BIBTEX}.bbl`);
      if (existsSync(made)) renameSync(made, join(scratch, `${job}.bbl`));
      const complaints = bibtexComplaints(log, pathOf);
      return { hasFailed: ending !== "succeeded" && complaints.length === 0, log, complaints, read: read.flat() };
    },
  };
}

/** A work that is not found is left to TeX, which knows where it is cited. */
function bibtexComplaints(log: string, pathOf: (name: string) => string | undefined): Complaint[] {
  const found = log.matchAll(/^(?:Warning--)?(.+?)\n?(---?)line (\d+) of file (.*)$|^I found no \\bibstyle command/gm);
  return Array.from(
    found,
    ([, what = "the document has no \\bibliographystyle", dashes, line, name = ""]): Complaint => {
      const path = name.endsWith(".aux") ? undefined : pathOf(name);
      const command = what.includes("style file") ? "\\bibliographystyle{" : "\\bibliography{";
      const isFatal = dashes !== "--" && !/^(Repeated entry|Case mismatch)/.test(what);
      const at = path ? { files: [path], line: Number(line) } : { files: [], culprit: command };
      return { reason: `BibTeX${isFatal ? " stopped here" : ""}: ${what}`, isFatal, ...at };
    },
  );
}

function biber(workspace: Workspace): Helper {
  const { scratch, home, job } = workspace;
  return {
    program: "biber",
    makes: `${job}.bbl`,
    input: written(workspace, `${job}.bcf`),
    async run() {
      const ending = await runProgram(workspace, ["biber", `--output-directory=${scratch}`, `${job}.bcf`], home);
      const log = written(workspace, `${job}.blg`);
      if (/ERROR - Cannot find/.test(log) && hasKeptList(job, workspace)) {
        rmSync(join(scratch, `${job}.bbl`), { force: true });
        return { hasFailed: false, log, complaints: [], read: [] };
      }
      const [read, complaints]: [string[], Complaint[]] = [[], []];
      for (const [, level, text = ""] of log.matchAll(/> (INFO|WARN|ERROR) - (.*)/g)) {
        const source = /^Found BibTeX data source '(.*)'/.exec(text)?.[1];
        if (source) read.push(resolve(home, source));
        const [, line, fault = text] = /^BibTeX subsystem: .*?, line (\d+), (.*)/.exec(text) ?? [];
        const isFatal = level === "ERROR";
        const at = line
          ? { files: read.slice(-1), line: Number(line) }
          : { files: [], culprit: /'(.*?)'/.exec(text)?.[1] };
        if (isFatal || (level === "WARN" && line))
          complaints.push({ reason: `Biber${isFatal ? " stopped here" : ""}: ${fault}`, isFatal, ...at });
      }
      return { hasFailed: ending !== "succeeded", log, complaints, read };
    },
  };
}
