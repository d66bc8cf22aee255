import { delimiter } from "node:path";
import { type ParseArgsConfig, parseArgs } from "node:util";
import { UsageError } from "../node/usage-error.ts";
import { ownManifest } from "../program/own-package.ts";
import { encodingNamed } from "../scene/legacy-encodings.ts";
import { didYouMean } from "../scene/nearest.ts";
import type { ReadOptions } from "../weave/options.ts";
import help from "./help.txt?raw";

export type Flags = NonNullable<ParseArgsConfig["options"]>;

export const LANGUAGES = ["markdown", "latex"] as const;

/** What every command that reads a document takes. */
export const READ_FLAGS = {
  from: { type: "string", short: "f" },
  set: { type: "string", short: "s", multiple: true },
  unset: { type: "string", short: "u", multiple: true },
  path: { type: "string", short: "P", multiple: true },
  encoding: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const satisfies Flags;

/** What every command that runs a document's program to weave it takes. */
export const EXEC_FLAGS = {
  "no-exec": { type: "boolean" },
  timeout: { type: "string" },
} as const satisfies Flags;

type Parsed<Known extends Flags> = ReturnType<
  typeof parseArgs<{ options: Known; allowPositionals: true; tokens: true }>
>;

/** Gives nothing if the call only asked for help or the version, which it prints. */
export function parseArguments<Known extends Flags>(args: string[], options: Known): Parsed<Known> | undefined {
  const parsed = explainingFaults(options, () => parseArgs({ args, options, allowPositionals: true, tokens: true }));
  const { help: wantsHelp, version } = parsed.values as Record<string, unknown>;
  if (!wantsHelp && !version) return parsed;
  process.stdout.write(wantsHelp ? help : `lit-diagrams ${ownManifest().version}\n`);
  return undefined;
}

function explainingFaults<Result>(options: Flags, parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    const { message } = error as Error;
    const unknown = /^Unknown option '(.*?)'/.exec(message)?.[1];
    if (unknown === undefined) throw new UsageError(message.split("\n")[0]);
    const known = Object.keys(options).map((name) => `--${name}`);
    throw new UsageError(`unknown option ${unknown}${didYouMean(unknown, known) || "; see lit-diagrams --help"}`);
  }
}

export function oneOf<Name extends string>(
  flag: string,
  value: string | undefined,
  names: readonly Name[],
): Name | undefined {
  if (value === undefined || names.includes(value as Name)) return value as Name | undefined;
  throw new UsageError(`${flag} takes one of ${names.join(", ")}, not "${value}"${didYouMean(value, names)}`);
}

interface ParsedReadFlags {
  values: Parsed<typeof READ_FLAGS>["values"];
  tokens: { kind: string; name?: string; value?: string | undefined }[];
}

export function readOptions({ values, tokens }: ParsedReadFlags): ReadOptions {
  // In the order given, so that the last word on a flag counts.
  const flags = tokens.flatMap((token): [string, boolean | string][] => {
    if (token.value === undefined || (token.name !== "set" && token.name !== "unset")) return [];
    const [name = "", ...value] = token.value.split("=");
    return [[name, token.name === "set" && (value.length === 0 || value.join("="))]];
  });
  return {
    from: oneOf("--from", values.from, LANGUAGES),
    encoding: encodingOf(values.encoding),
    flags: Object.fromEntries(flags),
    searchPath: values.path?.flatMap((list) => list.split(delimiter)).filter(Boolean),
  };
}

export function encodingOf(name: string | undefined): string | undefined {
  const encoding = name === undefined ? undefined : encodingNamed(name);
  if (name === undefined || encoding) return encoding;
  throw new UsageError(`--encoding takes a name such as windows-1250, shift-jis, gbk or macroman, not "${name}"`);
}

export function execOptions(values: Parsed<typeof EXEC_FLAGS>["values"]): {
  exec: boolean;
  timeout: number | undefined;
} {
  const timeout = values.timeout === undefined ? undefined : Number(values.timeout);
  if (timeout !== undefined && !(timeout > 0)) {
    throw new UsageError(`--timeout takes a number of seconds above zero, not "${values.timeout}"`);
  }
  return { exec: !values["no-exec"], timeout };
}

export function onlyFile(command: string, positionals: string[]): string {
  const [path, ...others] = positionals;
  if (path === undefined || others.length > 0)
    throw new UsageError(`${command} takes one file; see lit-diagrams --help`);
  return path;
}
