// `include=FILE`, as pandoc's filters pandoc-include-code and include-code-files read it.

import type { VFile } from "vfile";
import type { Place } from "../../document/place.ts";
import { findFile } from "../../document/resources.ts";
import type { OptionFaults } from "../../document/settings/chunk-options.ts";
import type { Attributes, SourceCode } from "../../document/syntax.ts";
import { readDependency } from "../source.ts";

/** The code that a fence includes. The attributes that select it are used up. */
export function takeIncludedCode(
  { values }: Attributes,
  at: Place,
  file: VFile,
  faults: OptionFaults,
): Pick<SourceCode, "value" | "origins"> | undefined {
  // To knitr, `include=FALSE` is a switch.
  if (values.include === undefined || /^(true|false|[tf]|)$/i.test(values.include)) return undefined;
  const take = (...names: string[]): string | undefined => {
    const value = names.map((name) => values[name]).find((each) => each !== undefined);
    for (const name of names) delete values[name];
    return value;
  };
  const takeNumber = (...names: [string, ...string[]]): number | undefined => {
    const value = take(...names);
    if (value === undefined) return undefined;
    if (/^\d{1,9}$/.test(value)) return Number(value);
    return void faults.warn(`"${names[0]}" takes a whole number, not "${value}"`, names[0]);
  };
  const [target = "", snippet, dedent] = [take("include"), take("snippet"), takeNumber("dedent") ?? 0];
  let [first = 1, last] = [takeNumber("startLine", "start-line"), takeNumber("endLine", "end-line")];
  const located = findFile([target], at, ["."], file);
  if (!located) return void faults.warn(`there is no file "${target}" to include`, "include");
  const all = readDependency(located, at, file).replace(/\n$/, "").split("\n");
  if (snippet !== undefined) {
    const [start, end] = ["start", "end"].map((word) => all.findIndex((text) => marks(text, word, snippet)));
    if (start === undefined || start < 0)
      return void faults.warn(`${located.name} has no "start snippet ${snippet}"`, "snippet");
    [first, last] = [start + 2, end !== undefined && end > start ? end : undefined];
  }
  const firstLine = Math.max(1, first);
  const lines = all.slice(firstLine - 1, last);
  if (lines.length === 0) faults.warn(`that selects none of the ${all.length} lines of ${located.name}`, "include");
  const margins = lines.map((text) => Math.min(dedent, text.search(/\S|$/)));
  return {
    value: lines.map((text, index) => text.slice(margins[index])).join("\n"),
    origins: margins.map((margin, index) => ({ file: located.name, line: firstLine + index, column: margin + 1 })),
  };
}

const marks = (line: string, word: string, snippet: string): boolean =>
  /\b(start|end) snippet (\S+)/.exec(line)?.slice(1).join(" ") === `${word} ${snippet}`;
