// What a shell can complete, from the tables that the commands parse their arguments with.
import { CODE_STYLES } from "../../document/code-styles.ts";
import { choicesOf } from "../../document/settings/choices.ts";
import { EVERY_FORMAT } from "../../document/settings/formats.ts";
import { KEYS } from "../../document/settings/keys.ts";
import { type Flags, LANGUAGES } from "../arguments.ts";
import type { Command } from "../commands/index.ts";
import { FLAGS as WEAVE_FLAGS } from "../commands/weave.ts";
import help from "../help.txt?raw";
import { PANDOC_FLAGS } from "../pandoc/flags.ts";

export interface FlagSyntax {
  /** With their dashes, the long one first. */
  spellings: string[];
  /** Absent for a switch. */
  value: readonly string[] | "file" | "folder" | "text" | undefined;
  summary: string;
}

export interface CommandSyntax {
  /** Empty for weaving. */
  name: string;
  summary: string;
  flags: FlagSyntax[];
  /** Without these, it takes files. */
  words: readonly string[] | undefined;
}

/** The named commands, and then weaving. */
export async function syntaxOf(commands: Map<string, Command>): Promise<CommandSyntax[]> {
  const named = [...commands].map(async ([name, { load, words, takesPandocFlags }]) => ({
    name,
    summary: new RegExp(`^  lit-diagrams ${name} .*? {2,}(.*)`, "m").exec(help)?.[1] ?? "",
    flags: flagsOf((await load()).flags, takesPandocFlags),
    words,
  }));
  return [
    ...(await Promise.all(named)),
    { name: "", summary: "", flags: flagsOf(WEAVE_FLAGS, true), words: undefined },
  ];
}

function flagsOf(own: Flags, withPandocs = false): FlagSyntax[] {
  const pandocs = Object.entries(withPandocs ? PANDOC_FLAGS : {}).filter(([name, { idle }]) => !idle && !own[name]);
  return [
    ...Object.entries(own).map(([name, { type, short }]) => flagSyntax(name, short, type === "string")),
    ...pandocs.map(([name, { takesValue, short }]) => flagSyntax(name, short, takesValue)),
  ];
}

function flagSyntax(name: string, short: string | undefined, takesValue: boolean): FlagSyntax {
  const key = name === "pdf-engine" ? name : PANDOC_FLAGS[name]?.key;
  const row = key && KEYS[key];
  const [, placeholder = ""] = new RegExp(`--${name} ([A-Z]+)`).exec(help) ?? [];
  const [, summary] = new RegExp(`^ +(?:-\\w, )?--${name}(?: [A-Z]\\S*)? +([a-z].*)`, "m").exec(help) ?? [];
  const listed = { to: EVERY_FORMAT, from: LANGUAGES, "highlight-style": [...CODE_STYLES.keys()] }[key ?? name];
  const choices = listed ?? (row ? choicesOf(row.type) : []);
  const kind = /^DIR/.test(placeholder) ? "folder" : /^(FILE)?$/.test(placeholder) ? "file" : "text";
  return {
    spellings: [`--${name}`, ...(short ? [`-${short}`] : [])],
    value: takesValue ? (choices.length > 0 ? choices : kind) : undefined,
    summary: summary ?? row?.help.replaceAll("`", "") ?? "",
  };
}
