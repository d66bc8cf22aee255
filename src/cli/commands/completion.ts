import { UsageError } from "../../node/usage-error.ts";
import { oneOf, parseArguments, READ_FLAGS } from "../arguments.ts";
import { bashScript } from "../completion/bash.ts";
import { syntaxOf } from "../completion/syntax.ts";
import { zshScript } from "../completion/zsh.ts";
import type { Command } from "./index.ts";
import { SHELLS } from "./words.ts";

export const FLAGS = { help: READ_FLAGS.help };

export async function completionCommand(args: string[], _: unknown, commands: Map<string, Command>): Promise<number> {
  const parsed = parseArguments(args, FLAGS);
  if (!parsed) return 0;
  const [word, ...others] = parsed.positionals;
  const shell = oneOf("completion", word, SHELLS);
  if (!shell || others.length > 0) throw new UsageError(`completion takes the name of a shell: ${SHELLS.join(" or ")}`);
  process.stdout.write((shell === "bash" ? bashScript : zshScript)(await syntaxOf(commands)));
  return 0;
}
