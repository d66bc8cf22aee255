import { resolve } from "node:path";
import { isLocal } from "../../document/resources.ts";
import { identityOf, isSameFile } from "../../node/same-file.ts";
import { UsageError } from "../../node/usage-error.ts";
import { EXEC_FLAGS, encodingOf, execOptions, parseArguments, READ_FLAGS } from "../arguments.ts";
import { checkInput } from "../input.ts";
import { exitOnSignals } from "../signals.ts";
import { buildSite } from "../site/build-site.ts";

export const FLAGS = {
  ...EXEC_FLAGS,
  help: READ_FLAGS.help,
  encoding: READ_FLAGS.encoding,
  output: { type: "string", short: "o" },
  css: { type: "string" },
  "base-url": { type: "string" },
  drafts: { type: "boolean" },
  replace: { type: "boolean" },
} as const;

export async function siteCommand(args: string[]): Promise<number> {
  const parsed = parseArguments(args, FLAGS);
  if (!parsed) return 0;
  const { values, positionals } = parsed;
  const { output, css, drafts = false, replace = false } = values;
  const [folder, ...others] = positionals;
  if (folder === undefined || others.length > 0 || !output) {
    throw new UsageError("build takes one folder of posts, and another for the site: build DIR -o OUT");
  }
  const [from, to] = [identityOf(folder), identityOf(output)];
  if (!from?.isDirectory())
    throw new UsageError(`cannot read ${folder}: ${from ? "it is not a" : "there is no such"} folder`);
  if (to && !to.isDirectory()) throw new UsageError(`cannot write to ${output}: it is not a folder`);
  if (isSameFile(from, to)) throw new UsageError("the site needs a folder of its own; give another to -o");
  if (css !== undefined && isLocal(css)) checkInput(css);
  exitOnSignals();
  const baseUrl = baseUrlOf(values["base-url"]);
  return buildSite({
    folder: resolve(folder),
    output,
    css,
    baseUrl,
    drafts,
    replace,
    weaving: { ...execOptions(values), encoding: encodingOf(values.encoding) },
  });
}

function baseUrlOf(text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  if (!/^https?:\/\/[^?#]+$/i.test(text) || !URL.canParse(text)) {
    throw new UsageError(`--base-url takes an address such as https://example.org/blog/, not "${text}"`);
  }
  return new URL(text).href.replace(/\/?$/, "/");
}
