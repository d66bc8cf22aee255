import { existsSync, statSync } from "node:fs";
import { UsageError } from "../node/usage-error.ts";
import type { ImportModule } from "../program/runner/hooks.ts";
import { didYouMean } from "../scene/nearest.ts";
import { reasonOf } from "../scene/system-errors.ts";
import { COMMANDS, type Command } from "./commands/index.ts";
import { exitCodeFor } from "./report.ts";

async function dispatch(args: string[], importModule: ImportModule): Promise<number | undefined> {
  const [word = "", ...rest] = args;
  const isUnlit = args.at(-4) === "-h";
  const command = COMMANDS.get(word);
  if (command && !(command.yieldsToFile && (isUnlit || meansFile(word, rest, command))))
    return (await command.load()).run(rest, importModule, COMMANDS);
  if (isUnlit) return (await import("./commands/unlit.ts")).unlitCommand(args);
  const hint = /^\w+$/.test(word) && !existsSync(word) ? didYouMean(word, COMMANDS.keys()) : "";
  if (hint) throw new UsageError(`there is no command or file "${word}"${hint}`);
  return (await import("./commands/weave.ts")).weaveCommand(args);
}

/** Whether there is a file of the command's name, and no word follows that only the command would take. */
function meansFile(name: string, [next = ""]: string[], { words = [] }: Command): boolean {
  const canBeRead = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() === false;
  return canBeRead(name) && (!words.includes(next) || canBeRead(next));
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
