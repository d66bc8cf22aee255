import type { Format } from "../../document/settings/formats.ts";
import type { Given } from "../../read/request.ts";
import type { Flags } from "../arguments.ts";
import { withDefaults } from "./defaults.ts";
import { givenBy } from "./given.ts";
import { readFrom, readTo } from "./languages.ts";
import { splitArguments } from "./split-arguments.ts";

/** A command line with pandoc's part of it understood. */
export interface PandocCall {
  /** What is left: flags that are the command's own, and files. */
  args: string[];
  to: Format | undefined;
  given: Given;
  engineOptions: string[];
  defaultsFiles: string[];
  isQuiet: boolean;
}

export async function readPandocCall(args: string[], own: Flags): Promise<PandocCall> {
  const split = splitArguments(args, own);
  const defaultsFiles: string[] = [];
  const uses = await withDefaults(split.uses, defaultsFiles);
  const valuesOf = (pattern: RegExp): string[] =>
    uses.flatMap(({ name, value }) => (pattern.test(name) ? (value ?? []) : []));
  const { from, extensions, warnings: ofReading } = readFrom(valuesOf(/^from$/).at(-1));
  const { to, warnings: ofWriting } = readTo(valuesOf(/^to$/).at(-1));
  const given = givenBy(uses);
  const rest = uses.filter(({ name }) => Object.hasOwn(own, name) && name !== "from" && name !== "to");
  return {
    args: [
      ...rest.map(({ name, value }) => (value === undefined ? `--${name}` : `--${name}=${value}`)),
      ...(from === undefined ? [] : [`--from=${from}`]),
      "--",
      ...valuesOf(/^input-file$/),
      ...split.files,
    ],
    to,
    given: { ...given, extensions, warnings: [...ofReading, ...ofWriting, ...given.warnings] },
    engineOptions: valuesOf(/-engine-opt$/),
    defaultsFiles,
    isQuiet: uses.some(({ name }) => name === "quiet"),
  };
}
