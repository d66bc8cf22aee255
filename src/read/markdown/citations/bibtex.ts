import { plugins } from "@citation-js/core";
import "@citation-js/plugin-bibtex";
import type { VFile } from "vfile";
import { fail } from "../../../document/messages.ts";

interface Entry {
  label: string;
  properties: Record<string, unknown>;
}

const GENRES = new Map([
  ["phdthesis", "PhD thesis"],
  ["mathesis", "Master’s thesis"],
  ["techreport", "Technical report"],
]);

/** Each entry as an item of CSL, on demand: a library can have thousands, and a fault in one not cited is harmless. */
export function readBibtex(text: string, name: string, file: VFile): [id: string, item: () => unknown][] {
  const reasonOf = (error: unknown): string =>
    String((error as Error).message.split("\n")[0]).replace(/ at line.*/, "");
  let entries: Entry[];
  try {
    // Naming the type keeps the library from guessing, and so from fetching what looks like a URL.
    entries = plugins.input.data(text.replace(/^[ \t]*%.*/gm, ""), "@biblatex/text") as Entry[];
  } catch (error) {
    const [, line = text.trimEnd().split("\n").length, column = 1] = /line (\d+) col (\d+)/.exec(String(error)) ?? [];
    fail(file, `invalid BibTeX: ${reasonOf(error)}`, { file: name, line: Number(line), column: Number(column) });
  }
  const toItem = (entry: Entry): unknown => {
    const parents = entries.filter(({ label }) => label === entry.properties.crossref && label !== entry.label);
    try {
      return convert([entry, ...parents]);
    } catch (error) {
      const line = text.slice(0, text.indexOf(`${entry.label},`) + 1).split("\n").length;
      fail(file, `invalid BibTeX in "${entry.label}": ${reasonOf(error)}`, { file: name, line, column: 1 });
    }
  };
  return entries.map((entry) => [entry.label, () => toItem(entry)]);
}

/** The first entry as an item. The library would spell maths in plain characters, so we carry that past it. */
function convert(entries: Entry[]): unknown {
  const formulas: string[] = [];
  const protect = ([key, value]: [string, unknown]): [string, unknown] => {
    const text = String(value).replace(/\\((?:La|Bib|Xe|Lua)?TeX)(?![a-zA-Z])/g, "{$1}");
    return [
      key,
      key.endsWith("title") ? text.replace(/(?<!\\)\$([^$]+)\$/g, (_, tex) => `⟦${formulas.push(tex) - 1}⟧`) : text,
    ];
  };
  const prepared = entries.map((entry) => ({
    ...entry,
    properties: Object.fromEntries(Object.entries(entry.properties).map(protect)),
  }));
  const [item = {}] = plugins.input.data(prepared, "@biblatex/entries+list") as Record<string, unknown>[];
  for (const [key, value] of Object.entries(item)) {
    if (typeof value === "string")
      item[key] = value.replace(/⟦(\d+)⟧/g, (_, index) => `<math>${formulas[index]}</math>`);
  }
  return { ...item, genre: GENRES.get(String(item.genre)) ?? item.genre };
}
