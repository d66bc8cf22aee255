// micromark holds up to a kilobyte for each character until it has finished. So a long file is parsed a section at
// a time: we parse some lines, keep the blocks that are surely complete, and start again after them.
import type { Root, RootContent } from "mdast";
import type { Point } from "unist";
import { eachNode } from "../../document/tree.ts";
import { LIMITS } from "../limits.ts";
import { moved, type Reporter } from "./syntax/reading.ts";
import { BLOCK_TOO_LONG, refuseWhatIsTooLong } from "./too-long.ts";

const SECTION_LENGTH = 8192;
/** Line ends, inline marks, the markers of quotes and lists, and the indentation that continues those. */
export const MARKDOWN_SIGN = /[\n!"$&'*<>@[\\^_`|~]|[-+.):][ \t]|(?: {2}|\t)(?<=^[ \t>]{0,256})/gm;

/** Parses the first `length` characters of `rest`. Rules may look further, to know whether a block is closed. */
type ParseSection = (rest: string, length: number, reporter: Reporter) => Root;

export function parseInSections(source: string, reporter: Reporter, parseSection: ParseSection): Root {
  refuseWhatIsTooLong(source, reporter);
  const children: RootContent[] = [];
  let start = { line: 1, column: 1, offset: 0 };
  const inFile = ({ line, column, offset = 0 }: Point): typeof start => ({
    line: line + start.line - 1,
    column,
    offset: offset + start.offset,
  });

  for (let wanted = SECTION_LENGTH; ; ) {
    const rest = source.slice(start.offset);
    const length = lengthOfLines(rest, wanted);
    const warnings: [reason: string, at: Point][] = [];
    const section = parseSection(rest, length, {
      ...moved(reporter, inFile),
      warn: (reason, at) => void warnings.push([reason, at]),
    });
    const isLast = length === rest.length;
    const kept = isLast ? section.children.length : section.children.findLastIndex(startsAfresh);
    if (kept < 0) {
      if (length < wanted) reporter.fail(BLOCK_TOO_LONG, start);
      wanted = length * 4;
      continue;
    }
    const { line = Number.POSITIVE_INFINITY, column = 1, offset = 0 } = section.children[kept]?.position?.start ?? {};
    for (const [reason, at] of warnings) if (at.line < line) reporter.warn(reason, inFile(at));
    for (const block of section.children.slice(0, kept)) {
      if (start.offset > 0) movePositions(block, inFile);
      children.push(block);
    }
    if (isLast) {
      const end = inFile(section.position?.end ?? { line: 1, column: 1 });
      return { type: "root", children, position: { start: { line: 1, column: 1, offset: 0 }, end } };
    }
    start = inFile({ line, column: 1, offset: offset - column + 1 });
    wanted = SECTION_LENGTH;
  }
}

export function movePositions(tree: Root | RootContent, move: (point: Point) => Point): void {
  eachNode(tree, (node) => {
    node.position &&= { start: move(node.position.start), end: move(node.position.end) };
  });
}

/** Such a block is read in the same way whatever comes before it. */
export function startsAfresh({ type, position }: RootContent, index: number, blocks: RootContent[]): boolean {
  const followsBlankLine = (position?.start.line ?? 0) > (blocks[index - 1]?.position?.end.line ?? 0) + 1;
  return index > 0 && (followsBlankLine || type === "heading");
}

/** The length of the whole lines that reach `wanted`, or less if they would be too much for the parser. */
function lengthOfLines(text: string, wanted: number): number {
  let [length, lines, signs] = [0, 0, 0];
  for (const { 0: sign, index } of text.matchAll(MARKDOWN_SIGN)) {
    if (sign !== "\n") {
      if (++signs > LIMITS.blockSigns) return length;
      continue;
    }
    length = index + 1;
    if (length >= wanted || ++lines >= LIMITS.blockLines) return length;
  }
  return text.length;
}
