import type { PhrasingContent } from "mdast";
import type { Citation, Group } from "./groups.ts";

const COMMANDS = {
  natbib: { inText: "citet", whole: "citep", year: "citeyearpar" },
  biblatex: { inText: "textcite", whole: "autocite", year: "autocite*" },
};

const raw = (value: string): PhrasingContent => ({ type: "rawInline", format: "latex", value });

/** A group as the commands of a package, for BibTeX or biber to resolve. Nothing if TeX could not read a key. */
export function citeInTex({ citations, inText }: Group, method: keyof typeof COMMANDS): PhrasingContent[] | undefined {
  if (citations.some(({ mention }) => /[\\{}%#,]/.test(mention.key))) return undefined;
  // One command takes a note before its first key, and one after its last.
  const runs: Citation[][] = [];
  for (const citation of citations) {
    const last = runs.at(-1)?.at(-1);
    if (last && last.suffix.length === 0 && citation.prefix.length === 0) runs.at(-1)?.push(citation);
    else runs.push([citation]);
  }
  return runs.flatMap((run, index) => {
    const { prefix = [], suppressAuthor } = run[0] ?? {};
    const suffix = run.at(-1)?.suffix ?? [];
    const command = COMMANDS[method][inText && index === 0 ? "inText" : suppressAuthor ? "year" : "whole"];
    const notes = prefix.length > 0 ? [prefix, suffix] : suffix.length > 0 ? [suffix] : [];
    const keys = `{${run.map(({ mention }) => mention.key).join(",")}}`;
    const space: PhrasingContent[] = index > 0 ? [{ type: "text", value: " " }] : [];
    if (notes.length === 0) return [...space, raw(`\\${command}${keys}`)];
    return [
      ...space,
      ...notes.flatMap((note, at) => [raw(at === 0 ? `\\${command}[` : "]["), ...note]),
      raw(`]${keys}`),
    ];
  });
}
