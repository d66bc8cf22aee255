// A cell's options: knitr's in its braces, and Quarto's in comments that start with a bar.
import type { VFile } from "vfile";
import { fail } from "../../../document/messages.ts";
import type { Place } from "../../../document/place.ts";
import { isMap } from "../../../document/settings/value-types.ts";
import { readWords, type Word } from "../attributes.ts";

export type CellOptions = Record<string, unknown>;

const OPTION_LINE = /^\s*(?:#|\/\/|%%|--|%|!) ?\|(?: |$|(?=[\w.-]+:))/;
const R_TRUTH: Record<string, boolean> = { TRUE: true, T: true, FALSE: false, F: false };

/** The options among the words after a cell's language, where knitr puts a label first. */
export function optionsInBraces(words: Word[]): CellOptions {
  const options: CellOptions = {};
  for (let index = 0; index < words.length; index++) {
    const { name, sigil, value } = words[index] as Word;
    // R may have a space after the `=`.
    const given = value === "" && words[index + 1]?.value === undefined ? words[++index]?.name : value;
    if (given !== undefined)
      options[name.replaceAll(".", "-")] = Object.hasOwn(R_TRUTH, given) ? R_TRUTH[given] : given;
    else if (sigil === "#" || (sigil === "" && index === 0)) options.label = name;
  }
  return options;
}

/** The options in the first lines of some code, and how many lines they take with the blank ones after them. */
export async function optionsInComments(
  code: string,
  start: Place,
  file: VFile,
): Promise<{ options: CellOptions; lineCount: number }> {
  const lines = code.split("\n");
  const first = lines.findIndex((line) => line.trim() !== "");
  let end = Math.max(0, first);
  while (OPTION_LINE.test(lines[end] ?? "")) end++;
  if (end === Math.max(0, first)) return { options: {}, lineCount: 0 };
  const text = lines
    .slice(0, end)
    .map((line) => line.replace(OPTION_LINE, ""))
    .join("\n");
  while (end < lines.length && lines[end]?.trim() === "") end++;
  if (/^\s*[\w.-]+\s*=/.test(text)) return { options: optionsInBraces(readWords(text)), lineCount: end };
  const { value } = (await import("../yaml.ts")).parseYaml(text, start, file);
  if (value !== null && !isMap(value))
    fail(file, 'a cell\'s options must be lines of "key: value", with a space after each colon', start);
  const pairs = Object.entries(value ?? {}).map(([name, given]) => [name.replaceAll(".", "-"), given]);
  return { options: Object.fromEntries(pairs), lineCount: end };
}

/** YAML 1.1's `no` and R's `FALSE` count too. */
export const isOff = (value: unknown): boolean => /^(false|no|off|f)$/i.test(String(value));
