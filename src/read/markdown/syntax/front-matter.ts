import type { RootContent } from "mdast";
import { interim, type MetadataField } from "../nodes.ts";
import { type BlockRule, findLine, type Lines, skipLines, takeLines } from "./block.ts";
import { isBlank, type Line, sliceLine, spanning, trimLine } from "./reading.ts";

const KEY = /^(["']?)[\p{L}_][\p{L}\p{N}_ .-]*\1\s*:(\s|$)/u;
const LOWER_CASE_KEY = /^[a-z][\w-]*:(\s|$)/;
const YAML_CONTINUATION = /^(\s|#|- |[\]}]|$)/;

/** Whether only blank lines and comments come before. */
function isAtStart({ first, reading }: Lines): boolean {
  const { source, fileText } = reading;
  const before = source.slice(0, first.point.offset);
  return source === fileText.value && before.length < 10_000 && before.replace(/<!--.*?-->/gs, "").trim() === "";
}

/** A `---` also parts slides, so what follows it has to look like YAML: the more so, the later it comes. */
export const yamlBlock: BlockRule = {
  openings: ["-"],
  match(lines) {
    const { first, reading } = lines;
    if (lines.interrupting || first.point.column > 1 || first.text.trimEnd() !== "---") return undefined;
    const atStart = isAtStart(lines);
    const firstKey = atStart ? 1 : skipLines(lines, 1, (text) => text.startsWith("#"));
    if (!atStart && !LOWER_CASE_KEY.test(lines.at(firstKey)?.text ?? "")) return undefined;
    const last = findLine(lines, 1, (text) => /^(---|\.\.\.)\s*$/.test(text));
    // A comment could be a slide's heading, unless the block ends as only YAML does.
    if (firstKey > 1 && !lines.at(last ?? 0)?.text.startsWith("...")) return undefined;
    if (last === undefined) {
      if (atStart && KEY.test(lines.at(1)?.text ?? "")) {
        reading.fail("the front matter is never closed; end it with a line of ---", first.point);
      }
      return undefined;
    }
    const written = takeLines(lines, last, 1).map(({ text }) => text);
    // All keys may be indented alike.
    const margin = atStart ? (/^\s*/.exec(written.find((text) => text.trim()) ?? "")?.[0] ?? "") : "";
    const body = written.map((text) => (text.startsWith(margin) ? text.slice(margin.length) : text));
    const looksLikeYaml = body.every((text) => KEY.test(text) || YAML_CONTINUATION.test(text));
    const isYaml =
      (looksLikeYaml && body.some((text) => LOWER_CASE_KEY.test(text))) ||
      (atStart && !isBlank(lines.at(1)) && (last === 1 || body.some((text) => KEY.test(text) || /^\w+:\S/.test(text))));
    if (!isYaml) return undefined;
    return {
      lineCount: last + 1,
      build: () => interim({ type: "yamlBlock", value: written.join("\n"), isFenced: true }),
    };
  },
};

/** Pandoc's three lines of `% title`, `% authors` and `% date`. */
export const titleBlock: BlockRule = {
  openings: ["%"],
  match(lines) {
    if (lines.interrupting || !lines.first.text.startsWith("%") || !isAtStart(lines)) return undefined;
    const fields: Line[][] = [];
    let lineCount = 0;
    while (fields.length < 3 && lines.at(lineCount)?.text.startsWith("%")) {
      const end = skipLines(lines, lineCount + 1, (text) => /^\s+\S/.test(text));
      fields.push(takeLines(lines, end, lineCount).map((line) => sliceLine(line, 1)));
      lineCount = end;
    }
    const field = (key: MetadataField["key"], parts: Line[]): RootContent[] => {
      const children = lines.reading.inlines(parts);
      const position = parts[0] && spanning(trimLine(parts[0]), parts.at(-1));
      return children.length > 0 ? [interim({ type: "metadataField", key, children, position })] : [];
    };
    const [title = [], authors = [], date = []] = fields;
    return {
      lineCount,
      build: () =>
        interim({
          type: "titleBlock",
          children: [
            ...field("title", title),
            ...linesOfEachAuthor(authors).flatMap((author) => field("author", author)),
            ...field("date", date),
          ],
        }),
    };
  },
};

/** A semicolon parts authors, and so does the end of a line, unless it is a line break. */
function linesOfEachAuthor(lines: Line[]): Line[][] {
  const authors: Line[][] = [];
  for (const part of lines.flatMap(splitAtSemicolons)) {
    if (/(\\| {2})$/.test(authors.at(-1)?.at(-1)?.text ?? "")) authors.at(-1)?.push(part);
    else authors.push([part]);
  }
  return authors;
}

function splitAtSemicolons(line: Line): Line[] {
  const names = line.text.matchAll(/(?:&#?\w+;|\\.|[^;])+/g);
  return Array.from(names, ({ 0: name, index }) => sliceLine(line, index, index + name.length));
}
