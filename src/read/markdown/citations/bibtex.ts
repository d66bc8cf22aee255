import { plugins } from "@citation-js/core";
import "@citation-js/plugin-bibtex";
import type { VFile } from "vfile";
import { fail, warn } from "../../../document/messages.ts";
import type { Place } from "../../../document/place.ts";
import type { Item } from "./bibliography.ts";
import { type Entry, itemOf, shownFields } from "./bibtex-fields.ts";

const NAME = "[a-zA-Z_][\\w:+-]*";
const MONTH = /^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)$/;
/** Around the name of a `@string` that nothing defines. */
const UNDEFINED = /⟪(.*?)⟫/g;

const reasonOf = (error: unknown): string => String((error as Error).message.split("\n")[0]).replace(/ at line.*/, "");

/**
 * Each entry as an item of CSL, on demand: a library can have thousands, and a fault in one not cited is harmless.
 * `strings` has the abbreviations of earlier files, and gets those of this one.
 */
export function readBibtex(
  text: string,
  name: string,
  strings: Map<string, string>,
  file: VFile,
): [id: string, item: Item][] {
  const entries = parseEntries(text, name, strings, file);
  const placeOf = ({ label }: Entry, word = ""): Place => {
    const before = text.slice(0, text.toLowerCase().indexOf(word, text.indexOf(`${label},`)) + 1);
    return { file: name, line: before.split("\n").length, column: 1 };
  };
  const toItem = (entry: Entry, isForStyle: boolean): unknown => {
    const parents = entries.filter(({ label }) => label === entry.properties.crossref && label !== entry.label);
    const named = [entry, ...parents].map((each) => {
      const fields = shownFields(each, isForStyle).map(([key, value]) => [
        key,
        value.replace(UNDEFINED, (_, word: string) => {
          warn(file, `no @string defines "${word}", so it is shown as it is`, placeOf(each, word));
          return word;
        }),
      ]);
      return { ...each, properties: Object.fromEntries(fields) };
    });
    try {
      return itemOf(named, isForStyle);
    } catch (error) {
      fail(file, `invalid BibTeX in "${entry.label}": ${reasonOf(error)}`, placeOf(entry));
    }
  };
  return entries.map((entry) => [entry.label, (isForStyle) => toItem(entry, isForStyle)]);
}

/** The library neither tells of its abbreviations nor misses one. So all get a value first, and a last entry asks for them. */
function parseEntries(text: string, name: string, strings: Map<string, string>, file: VFile): Entry[] {
  const namesAt = (pattern: string): string[] => [
    ...new Set(Array.from(text.matchAll(new RegExp(pattern, "gi")), ([, word = ""]) => word.toLowerCase())),
  ];
  const used = namesAt(`[=#]\\s*(${NAME})\\s*(?=[,#})])`).filter((word) => !MONTH.test(word));
  const first = used.map((word) => `@string{${word}={${strings.get(word)?.replace(/\s+/g, " ") ?? `⟪${word}⟫`}}}`);
  const defined = namesAt(`@string\\s*[{(]\\s*(${NAME})`);
  const last = `@misc{strings,${defined.map((word) => `${word}=${word}`)}}`;
  const lines = text.trimEnd().split("\n").length;
  try {
    // Naming the type keeps the library from guessing, and so from fetching what looks like a URL.
    const source = `${first.join("")}\n${text.replace(/^[ \t]*%.*/gm, "")}\n${last}`;
    const entries = plugins.input.data(source, "@biblatex/text") as Entry[];
    for (const [word, value] of Object.entries(entries.pop()?.properties ?? {})) strings.set(word, String(value));
    return entries;
  } catch (error) {
    const [, line = lines + 1, column = 1] = /line (\d+) col (\d+)/.exec(String(error)) ?? [];
    const place = { file: name, line: Math.min(Number(line) - 1, lines), column: Number(column) };
    return fail(file, `invalid BibTeX: ${reasonOf(error)}`, place);
  }
}
