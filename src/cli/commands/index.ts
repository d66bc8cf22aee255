import type { ImportModule } from "../../program/runner/hooks.ts";
import type { Flags } from "../arguments.ts";
import { SHELLS, STARTERS } from "./words.ts";

/** It gives the exit code, or nothing to leave that to what it has started. */
type Run = (args: string[], importModule: ImportModule, commands: Map<string, Command>) => Promise<number | undefined>;

export interface Command {
  /** Each loads on demand, to keep start-up short. */
  load(): Promise<{ run: Run; flags: Flags }>;
  /** What may follow its name, if that is not a file. */
  words?: readonly string[];
  /** Its name was once free for a document to have, and such a document is still woven. */
  yieldsToFile?: boolean;
  takesPandocFlags?: boolean;
}

function command<Name extends string>(
  load: () => Promise<NoInfer<Record<Name, Run>> & { FLAGS: Flags }>,
  name: Name,
  traits: Omit<Command, "load"> = {},
): Command {
  return { ...traits, load: () => load().then((module) => ({ run: module[name], flags: module.FLAGS })) };
}

/** All but weaving, which has no name. */
export const COMMANDS: Map<string, Command> = new Map([
  ["run", command(() => import("./run.ts"), "runCommand")],
  ["strings", command(() => import("./strings.ts"), "stringsCommand")],
  ["check", command(() => import("./check.ts"), "checkCommand")],
  ["serve", command(() => import("./serve.ts"), "serveCommand", { takesPandocFlags: true })],
  ["build", command(() => import("./site.ts"), "siteCommand")],
  ["tangle", command(() => import("./tangle.ts"), "tangleCommand")],
  ["init", command(() => import("./init.ts"), "initCommand", { words: STARTERS, yieldsToFile: true })],
  ["lsp", command(() => import("./lsp.ts"), "lspCommand", { words: ["--stdio"], yieldsToFile: true })],
  ["completion", command(() => import("./completion.ts"), "completionCommand", { words: SHELLS, yieldsToFile: true })],
]);
