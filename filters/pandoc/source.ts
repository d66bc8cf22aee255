import type { Code, InlineCode } from "mdast";
import type { CodeElement } from "./ast.ts";

/** Stands in for the source when pandoc's is not known, so that messages can still quote a line. */
export const listingOf = (elements: CodeElement[]): string =>
  elements.map(({ t, c: [, text] }) => (t === "Code" ? `\`${text}\`` : `\n${text}\n`)).join("\n");

/** Pandoc's code as mdast. Pandoc keeps no positions, so each piece is looked up in the source, from the last on. */
export function toMdast(elements: CodeElement[], source: string): (Code | InlineCode)[] {
  const lines = source.split(/\r?\n/);
  let from = 0;
  return elements.map(({ t, c: [[id, classes, values], value] }) => {
    const first = value.split("\n", 1)[0]?.trim() ?? "";
    const holds = (line: string): boolean => (t === "Code" ? line.includes(first) : line.trimEnd().endsWith(first));
    const found = lines.findIndex((line, index) => index >= from && holds(line));
    if (found >= 0) from = t === "Code" ? found : found + value.split("\n").length;
    if (t === "Code") {
      const start = { line: found + 1, column: Math.max(1, lines[found]?.indexOf(first) ?? 1) };
      return { type: "inlineCode", value, position: found < 0 ? undefined : { start, end: start } };
    }
    const quoted = values.map(([key, text]) => `${key}="${text.replace(/["\\]/g, "\\$&")}"`);
    const lang = `{${[...classes.map((name) => `.${name}`), ...(id ? [`#${id}`] : []), ...quoted].join(" ")}}`;
    // A column past the end of the fence's line makes the reader trust these options, which pandoc has parsed.
    const start = { line: found, column: (lines[found - 1]?.length ?? 0) + 1 };
    return { type: "code", lang, value, position: found < 1 ? undefined : { start, end: start } };
  });
}
