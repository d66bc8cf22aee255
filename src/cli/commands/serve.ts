import { UsageError } from "../../node/usage-error.ts";
import { EXEC_FLAGS, execOptions, onlyFile, parseArguments, READ_FLAGS, readOptions } from "../arguments.ts";
import { checkInput, STANDARD_STREAM } from "../input.ts";
import { readPandocCall } from "../pandoc/index.ts";
import { preview } from "../serve/preview.ts";
import { PreviewServer } from "../serve/server.ts";
import { exitOnSignals } from "../signals.ts";

export const FLAGS = {
  ...READ_FLAGS,
  ...EXEC_FLAGS,
  to: { type: "string", short: "t" },
  handout: { type: "boolean" },
  port: { type: "string" },
} as const;

/** It goes on until it is interrupted. */
export async function serveCommand(args: string[]): Promise<number | undefined> {
  const { args: own, to, given } = await readPandocCall(args, FLAGS);
  const parsed = parseArguments(own, FLAGS);
  if (!parsed) return 0;
  const { values, positionals } = parsed;
  const input = onlyFile("serve", positionals);
  if (input === STANDARD_STREAM) throw new UsageError("serve needs a file to watch, not standard input");
  checkInput(input);
  const options = { ...readOptions(parsed), ...execOptions(values), to, given, handout: values.handout };
  const server = new PreviewServer();
  const address = await server.listen(portOf(values.port));
  exitOnSignals();
  process.stdout.write(`${address}\n`);
  process.stderr.write(`previewing ${input}; Ctrl-C stops\n`);
  preview(input, options, server);
  return undefined;
}

function portOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) < 65_536) return Number(text);
  throw new UsageError(`--port takes a number from 0 to 65535, not "${text}"`);
}
