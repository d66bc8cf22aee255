// Blocks that are known by the start of each line.
import type { PhrasingContent } from "mdast";
import { readAttributes, readWords, toAttributes } from "../attributes.ts";
import { interim } from "../nodes.ts";
import { type BlockMatch, type BlockRule, skipLines, takeLines } from "./block.ts";
import { type Line, sliceLine, spanning } from "./reading.ts";

const oneLine = (build: BlockMatch["build"]): BlockMatch => ({ lineCount: 1, build });

export const divFence: BlockRule = {
  openings: [":"],
  match({ first }) {
    const value = first.text.trim();
    if (!value.startsWith(":::")) return undefined;
    let end = value.length;
    while (value[end - 1] === ":") end--;
    const info = value.slice(0, end).replace(/^:+/, "").trim();
    const strict = readAttributes(info, 0);
    // Beyond pandoc's one word or braces, we take both together, as in `::: column {width=40%}`.
    if (strict?.end !== info.length && !/^[^\s{}]*(\s+morph)?\s*(\{.*\})?$/.test(info)) return undefined;
    const attributes = strict?.end === info.length ? strict.attributes : toAttributes(readWords(info));
    return oneLine(() => interim({ type: "divFence", value, attributes: info ? attributes : undefined }));
  },
};

export const pause: BlockRule = {
  openings: ["."],
  match: ({ first }) => (/^\.\s\.\s\.$/.test(first.text.trim()) ? oneLine(() => ({ type: "pause" })) : undefined),
};

export const shortcode: BlockRule = {
  openings: ["{"],
  match({ first, reading }) {
    const [, name, rest = ""] = /^\{\{<\s*(include|frame)\b(.*)>\}\}$/.exec(first.text.trim()) ?? [];
    if (name === undefined) return undefined;
    const argument = rest.trim().replace(/^(["'])(.*)\1$/, "$2");
    return oneLine(() => {
      if (!argument)
        reading.fail(`{{< ${name} >}} needs the name of a ${name === "frame" ? name : "file"}`, first.point);
      if (name === "include") return interim({ type: "include", target: argument });
      return { type: "framePlacement", name: argument.replace(/^#/, "") };
    });
  },
};

/** Verse and addresses: a paragraph whose line breaks and leading spaces are kept. */
export const lineBlock: BlockRule = {
  openings: ["|"],
  match(lines) {
    const startsVerse = (text: string): boolean => /^\|( |$)/.test(text);
    if (lines.interrupting || !startsVerse(lines.first.text)) return undefined;
    const lineCount = skipLines(lines, 1, (text) => startsVerse(text) || /^ +\S/.test(text));
    const build: BlockMatch["build"] = () => {
      const verses: Line[][] = [];
      for (const line of takeLines(lines, lineCount)) {
        if (startsVerse(line.text)) verses.push([sliceLine(line, 2)]);
        else verses.at(-1)?.push(line);
      }
      const contents = lines.reading.inlinesOfEach(verses);
      const children = verses.flatMap((verse, index): PhrasingContent[] => {
        const start = verse[0] as Line;
        const position = spanning(start);
        const indent = "\u00a0".repeat(start.text.length - start.text.trimStart().length);
        const inlines = [{ type: "text", value: indent, position } as const, ...(contents[index] ?? [])];
        return index === 0 ? inlines : [{ type: "break", position }, ...inlines];
      });
      return { type: "paragraph", children };
    };
    return { lineCount, build };
  },
};

/** Literate Haskell's lines of code. */
export const birdTracks: BlockRule = {
  openings: [">", "<"],
  match(lines) {
    const track = lines.first.text.charAt(0);
    const lineCount = skipLines(lines, 0, (text) => text === track || text.startsWith(`${track} `));
    if (lineCount === 0) return undefined;
    const code = takeLines(lines, lineCount).map(({ text }) => text.slice(2));
    return { lineCount, build: () => ({ type: "code", lang: "haskell", value: code.join("\n") }) };
  },
};
