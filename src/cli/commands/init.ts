import { lstatSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../node/usage-error.ts";
import { ownFile } from "../../program/own-package.ts";
import { oneOf, parseArguments, READ_FLAGS } from "../arguments.ts";
import { STARTERS } from "./words.ts";

export const FLAGS = { help: READ_FLAGS.help };

export async function initCommand(args: string[]): Promise<number> {
  const parsed = parseArguments(args, FLAGS);
  if (!parsed) return 0;
  const [word, ...others] = parsed.positionals;
  const kind = oneOf("init", word, STARTERS) ?? "talk";
  if (others.length > 0) throw new UsageError(`init takes one word, and writes in the working folder: init ${kind}`);
  const folder = ownFile(`dist/starters/${kind}`);
  const names = readdirSync(folder).sort().reverse();
  const taken = names.find((name) => lstatSync(name, { throwIfNoEntry: false }));
  if (taken)
    throw new UsageError(`${taken} is there already, so nothing was written; rename it, or use another folder`);
  for (const name of names) writeFileSync(name, readFileSync(join(folder, name)), { flag: "wx" });

  const lit = process.env.npm_command === "exec" ? "npx lit-diagrams" : "lit-diagrams";
  const output = kind === "post" ? "post.html" : `${kind}.pdf`;
  const [preview, make] = [`${lit} serve ${kind}.md`, `${lit} ${kind}.md -o ${output}`];
  process.stdout.write(
    `Wrote ${names.join(" and ")}. Next:\n\n` +
      `  ${preview.padEnd(make.length)}   # see it in a browser while you write\n` +
      `  ${make}   # make the ${kind === "post" ? "page" : "PDF"}\n`,
  );
  return 0;
}
