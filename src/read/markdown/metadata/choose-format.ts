import type { VFile } from "vfile";
import { fail } from "../../../document/messages.ts";
import { EVERY_FORMAT, type Format, formatNamed } from "../../../document/settings/formats.ts";
import { isMap } from "../../../document/settings/value-types.ts";
import { didYouMean } from "../../../scene/nearest.ts";
import { entriesOfMap, partOf, type WrittenEntry } from "./entries.ts";

const namesIn = (value: unknown): string[] =>
  [value ?? []].flat().flatMap((item) => (isMap(item) ? Object.keys(item) : String(item)));

/** The format that is asked for, else the first in `format:` that suits the output's name. */
export function chooseFormat(entry: WrittenEntry | undefined, file: VFile): Format {
  const { to, suitable = [] } = file.data.request ?? {};
  const names = namesIn(entry?.value);
  const isSuitable = (format: Format | undefined): boolean =>
    (suitable.length > 0 ? suitable : EVERY_FORMAT).includes(format as Format);
  const format = to ?? names.map(formatNamed).find(isSuitable) ?? suitable[0];
  // Only a weave has a request, and only a weave needs a format.
  if (format || !entry || names.length === 0 || !file.data.request) return format ?? "beamer";
  const hint = didYouMean(String(names[0]), EVERY_FORMAT) || `; the formats are ${EVERY_FORMAT.join(", ")}`;
  return fail(file, `unknown format "${names[0]}"${hint}`, entry.place);
}

/** Quarto's way: the keys that stand under the name of this format. */
export function entriesUnder(entry: WrittenEntry | undefined, format: Format): WrittenEntry[] {
  if (!entry) return [];
  if (Array.isArray(entry.value)) return entry.value.flatMap((_, index) => entriesUnder(partOf(entry, index), format));
  const name = isMap(entry.value) ? Object.keys(entry.value).find((each) => formatNamed(each) === format) : undefined;
  const { value, yaml } = name === undefined ? { value: undefined, yaml: undefined } : partOf(entry, name);
  return isMap(value) ? entriesOfMap(value, yaml, entry.place).map((each) => ({ ...each, isAimed: true })) : [];
}
