// micromark cannot take back the lines that it has given to a block, but pandoc's tables, front matter and TeX
// are known only by their last line. So a rule looks ahead first, and this file makes a construct of it.
import type { RootContent } from "mdast";
import { markdownLineEnding } from "micromark-util-character";
import type { Code, Construct, Effects, State, TokenizeContext } from "micromark-util-types";
import type { Line, Reading } from "./reading.ts";
import { byFirstCode, consumeWhile } from "./tokens.ts";

/** The lines from here to the end of the enclosing quote or list item, without its markers and indentation. */
export interface Lines {
  first: Line;
  at(index: number): Line | undefined;
  /** Whether the first line would otherwise continue a paragraph. */
  interrupting: boolean;
  reading: Reading;
}

export interface BlockMatch {
  lineCount: number;
  build(): RootContent;
}

export interface BlockRule {
  /** The characters that the block can start with, after its indentation. An empty string stands for any. */
  openings: string[];
  /** Whether the first line can be indented as far as code is. */
  mayBeIndented?: boolean;
  match(lines: Lines): BlockMatch | undefined;
}

interface Margin {
  width: number;
  quotes: number;
}

export function blockConstructs(
  rules: BlockRule[],
  reading: Reading,
): Record<"flow" | "flowInitial", Record<string, Construct[]>> {
  const { source } = reading;

  function linesAhead(context: TokenizeContext): Lines {
    const last = context.events.at(-1)?.[1];
    const { line, column, offset } = last?.type === "linePrefix" ? last.start : context.now();
    const lineEnd = (from: number): number => {
      const end = source.indexOf("\n", from);
      return end < 0 ? source.length : end;
    };
    let end = lineEnd(offset);
    const first = { text: source.slice(offset, end), point: { line, column, offset } };
    const margin = marginOf(source.slice(offset - column + 1, offset));
    const lines: Line[] = [first];
    const at = (index: number): Line | undefined => {
      while (lines.length <= index && end + 1 < source.length) {
        const text = source.slice(end + 1, lineEnd(end + 1));
        reading.searched(text.length + 1, first.point);
        const skip = marginLength(text, margin);
        if (skip === undefined) break;
        const point = { line: line + lines.length, column: skip + 1, offset: end + 1 + skip };
        lines.push({ text: text.slice(skip), point });
        end += text.length + 1;
      }
      return lines[index];
    };
    return { first, at, interrupting: Boolean(context.interrupt), reading };
  }

  const construct = (rule: BlockRule): Construct => ({
    concrete: true,
    tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
      const lines = linesAhead(this);
      const match = rule.match(lines);
      if (!match) return nok;
      if (this.interrupt) return ok;
      let linesLeft = match.lineCount;
      // A block that outlasts its section is read again with the next, so building it now would be wasted.
      const isCut = (lines.at(match.lineCount - 1)?.point.offset ?? 0) > reading.length;
      effects.enter("dialectMatch", { _build: isCut ? () => ({ type: "thematicBreak" }) : match.build });
      const inBlock = (code: Code): boolean => !markdownLineEnding(code) || --linesLeft > 0;
      return consumeWhile(effects, "dialectSource", inBlock, (code) => {
        effects.exit("dialectMatch");
        return ok(code);
      });
    },
  });

  const indented = rules.filter((rule) => rule.mayBeIndented).map(construct);
  return {
    flow: byFirstCode(
      rules.flatMap((rule) => rule.openings.map((each): [string, Construct] => [each, construct(rule)])),
    ),
    flowInitial: { [-2]: indented, [-1]: indented, 32: indented },
  };
}

const advance = (width: number, character: string): number =>
  character === "\t" ? width + 4 - (width % 4) : width + 1;

function marginOf(prefix: string): Margin {
  if (prefix === "") return { width: 0, quotes: 0 };
  return { width: [...prefix].reduce(advance, 0), quotes: prefix.split(">").length - 1 };
}

/** How much of a line is margin, or nothing if the line is outside the quotes and lists that make the margin. */
function marginLength(text: string, margin: Margin): number | undefined {
  let index = 0;
  let width = 0;
  let quotes = 0;
  for (; index < text.length && (width < margin.width || quotes < margin.quotes); index++) {
    const character = text.charAt(index);
    if (character === ">" && quotes < margin.quotes) quotes++;
    else if (character !== " " && character !== "\t") break;
    width = advance(width, character);
  }
  // The space after a quote's marker is optional.
  const reached =
    width >= margin.width || index === text.length || (text[index - 1] === ">" && width >= margin.width - quotes);
  return quotes === margin.quotes && reached ? index : undefined;
}

/** The lines before `end`, which `at` has given already. */
export const takeLines = (lines: Lines, end: number, start = 0): Line[] =>
  Array.from({ length: end - start }, (_, index) => lines.at(start + index) as Line);

/** The index of the first line from `start` on that passes the test. */
export function findLine(lines: Lines, start: number, test: (text: string) => boolean): number | undefined {
  for (let index = start, line = lines.at(index); line; line = lines.at(++index)) {
    if (test(line.text)) return index;
  }
  return undefined;
}

/** The index of the first line from `start` on that fails the test, or the number of lines. */
export function skipLines(lines: Lines, start: number, test: (text: string) => boolean): number {
  let index = start;
  for (let line = lines.at(index); line && test(line.text); ) line = lines.at(++index);
  return index;
}

/** Lines read as one paragraph, whatever they look like. */
export function asParagraph(lines: Lines, lineCount: number): BlockMatch {
  return {
    lineCount,
    build: () => ({
      type: "paragraph",
      data: { joins: true },
      children: lines.reading.inlines(takeLines(lines, lineCount)),
    }),
  };
}
