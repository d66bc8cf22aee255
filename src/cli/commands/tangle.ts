import { dirname } from "node:path";
import type { Value, VFile } from "vfile";
import { UsageError } from "../../node/usage-error.ts";
import { tangle } from "../../weave/tangle.ts";
import { onlyFile, parseArguments, READ_FLAGS, readOptions } from "../arguments.ts";
import { readInput, STANDARD_STREAM } from "../input.ts";
import { checkNotInput, inputsOf, prepareOutput, saveResult } from "../output/save.ts";
import { reporting } from "../report.ts";

export const FLAGS = {
  ...READ_FLAGS,
  output: { type: "string", short: "o" },
  select: { type: "string", multiple: true },
  "keep-lines": { type: "boolean" },
} as const;

export async function tangleCommand(args: string[]): Promise<number> {
  const parsed = parseArguments(args, FLAGS);
  if (!parsed) return 0;
  const { select, "keep-lines": keepLines } = parsed.values;
  const output = parsed.values.output === STANDARD_STREAM ? undefined : parsed.values.output;
  const path = onlyFile("tangle", parsed.positionals);
  if (keepLines && !select && !/\.lhs$/i.test(path)) {
    throw new UsageError("--keep-lines goes with --select, as in --select ts");
  }
  const file = await readInput(path, readOptions(parsed));
  const options = { ...readOptions(parsed), select, keepLines, outputFolder: output && dirname(output) };
  return saveCode(file, output, async () => (await tangle(file, options)).value);
}

export function saveCode(file: VFile, output: string | undefined, extract: () => Promise<Value>): Promise<number> {
  return reporting(file, async () => {
    const code = await extract();
    checkNotInput(output, inputsOf(file));
    if (output) prepareOutput(output);
    saveResult(output, code);
  });
}
