import { existsSync } from "node:fs";
import { UsageError } from "../node/usage-error.ts";
import type { ImportModule } from "../program/runner/hooks.ts";
import { didYouMean } from "../scene/nearest.ts";
import { reasonOf } from "../scene/system-errors.ts";
import { exitCodeFor } from "./report.ts";

/** A command gives the exit code, or nothing to leave it to the program that it runs. */
type Command = (args: string[], importModule: ImportModule) => Promise<number | undefined>;

// Each loads on demand, to keep start-up short.
const COMMANDS = new Map<string | undefined, () => Promise<Command>>([
  ["run", async () => (await import("./commands/run.ts")).runCommand],
  ["strings", async () => (await import("./commands/strings.ts")).stringsCommand],
  ["check", async () => (await import("./commands/check.ts")).checkCommand],
  ["serve", async () => (await import("./commands/serve.ts")).serveCommand],
  ["build", async () => (await import("./commands/site.ts")).siteCommand],
  ["tangle", async () => (await import("./commands/tangle.ts")).tangleCommand],
]);

async function dispatch(args: string[], importModule: ImportModule): Promise<number | undefined> {
  const load = COMMANDS.get(args[0]);
  if (load) return (await load())(args.slice(1), importModule);
  if (args.at(-4) === "-h") return (await import("./commands/unlit.ts")).unlitCommand(args);
  const [word = ""] = args;
  const hint = /^\w+$/.test(word) && !existsSync(word) ? didYouMean(word, COMMANDS.keys() as Iterable<string>) : "";
  if (hint) throw new UsageError(`there is no command or file "${word}"${hint}`);
  return (await import("./commands/weave.ts")).weaveCommand(args);
}

export async function main(args: string[], importModule: ImportModule): Promise<void> {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has seen enough.
    if (error.code === "EPIPE") process.exit();
    process.stderr.write(`lit-diagrams: cannot write to standard output: ${reasonOf(error)}\n`);
    process.exit(1);
  });
  const exitCode = await dispatch(args, importModule).catch(exitCodeFor);
  if (exitCode !== undefined) process.exitCode = exitCode;
}
