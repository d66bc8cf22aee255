import { UsageError } from "../../node/usage-error.ts";
import { checkTypes } from "../../program/check/check.ts";
import { importReader, readCode } from "../../weave/read.ts";
import { parseArguments, READ_FLAGS, readOptions } from "../arguments.ts";
import { readInput } from "../input.ts";
import { reporting } from "../report.ts";
import { exitOnSignals } from "../signals.ts";

export const FLAGS = READ_FLAGS;

export async function checkCommand(args: string[]): Promise<number> {
  const parsed = parseArguments(args, FLAGS);
  if (!parsed) return 0;
  if (parsed.positionals.length === 0) throw new UsageError("check takes one or more files");
  exitOnSignals();
  const options = readOptions(parsed);
  let exitCode = 0;
  for (const file of await Promise.all(parsed.positionals.map((path) => readInput(path, options)))) {
    const check = async (): Promise<void> => checkTypes(await readCode(file, options), file, importReader(options));
    exitCode = Math.max(exitCode, await reporting(file, check));
  }
  return exitCode;
}
