import type { TexRun } from "./engine.ts";
import type { Helper } from "./helper.ts";
import { runProgram, type Workspace, written } from "./workspace.ts";

/** A run of makeindex for each index, glossary and list of symbols that TeX wrote entries for. */
export function indexHelpers({ outputs, log }: TexRun, workspace: Workspace): Helper[] {
  const aux = written(workspace, `${workspace.job}.aux`);
  const glossaryStyle = /\\@istfilename\{"?(.*?\.ist)"?\}/.exec(aux)?.[1];
  const glossaries = new Map(
    Array.from(aux.matchAll(/\\@newglossary\{.*?\}\{.*?\}\{(.*?)\}\{(.*?)\}/g), ([, made, entries]) => [entries, made]),
  );
  return [...outputs].flatMap((name) => {
    const [, stem, ending] = /^(.*)\.(\w+)$/.exec(name) ?? [];
    // imakeidx tries to run makeindex itself, in the wrong folder, but its log has the style.
    const tried = log.split("\n").find((line) => line.startsWith("runsystem(makeindex") && line.includes(name)) ?? "";
    if (ending === "idx") return makeindex(name, `${stem}.ind`, /-s +(\S+)/.exec(tried)?.[1], workspace);
    if (ending === "nlo") return makeindex(name, `${stem}.nls`, "nomencl.ist", workspace);
    const made = glossaries.get(ending);
    return made && glossaryStyle ? makeindex(name, `${stem}.${made}`, glossaryStyle, workspace) : [];
  });
}

function makeindex(entries: string, makes: string, style: string | undefined, workspace: Workspace): Helper[] {
  const input = written(workspace, entries);
  const transcript = "lit-diagrams-index.ilg";
  async function run(): ReturnType<Helper["run"]> {
    const args = ["makeindex", ...(style ? ["-s", style] : []), "-t", transcript, "-o", makes, entries];
    const ending = await runProgram(workspace, args, workspace.scratch);
    const log = written(workspace, transcript);
    const complaints = Array.from(
      log.matchAll(/^!! Input index error .*line = (\d+)\):\n *-- (.*?)\.?$/gm),
      ([, line, fault]) => {
        const culprit = /\{(.*?)(\|\w*)?\}\{[^{}]*\}$/.exec(input.split("\n")[Number(line) - 1] ?? "")?.[1];
        return { reason: `makeindex left out the entry "${culprit}": ${fault}`, files: [], culprit };
      },
    );
    return { hasFailed: ending !== "succeeded", log, complaints, read: [] };
  }
  return input === "" ? [] : [{ program: "makeindex", makes, input, run }];
}
