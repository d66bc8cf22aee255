import type { Root, RootContent } from "mdast";
import type { Point } from "unist";
import { commonEnds } from "../../document/common-ends.ts";
import { eachNode } from "../../document/tree.ts";
import { movePositions, startsAfresh } from "./sections.ts";

declare module "vfile" {
  interface DataMap {
    /** @internal */
    lastParse: LastParse;
  }
}

interface Parsed {
  source: string;
  blocks: RootContent[];
}

/**
 * Keeps each file's blocks, so that after an edit of prose only the blocks around it need be parsed. That is a guess:
 * an edit can close a comment that was opened far above it. So it is fit only for a draft, which a whole parse follows.
 */
export class LastParse {
  private readonly files = new Map<string, Parsed>();
  private mayGuess = false;
  hasGuessed = false;

  startReading({ mayGuess }: { mayGuess: boolean }): void {
    this.mayGuess = mayGuess;
    this.hasGuessed = false;
  }

  parse(name: string, source: string, parseWhole: () => Root, parsePart: (part: string) => Root): Root {
    const last = this.mayGuess ? this.files.get(name) : undefined;
    // Kept blocks come without their warnings, which only a draft can do without.
    const guess = last && (last.source !== source || this.hasGuessed) && patched(last, source, parsePart);
    if (guess) {
      this.hasGuessed = true;
      return { type: "root", children: guess };
    }
    const tree = parseWhole();
    this.files.set(name, { source, blocks: copyOf(tree.children) });
    return tree;
  }
}

/** The blocks of `source`, or nothing if its code has changed or the edited part is at fault. */
function patched(last: Parsed, source: string, parsePart: (part: string) => Root): RootContent[] | undefined {
  const { blocks } = last;
  if (last.source === source) return copyOf(blocks);
  const [head, tail] = commonEnds(last.source, source);

  // The block before the edit may run on into it, and the one after it may be joined to it.
  const seams = blocks.flatMap((block, index) => (startsAfresh(block, index, blocks) ? index : []));
  const first = seams.filter((index) => lineStartOf(blocks[index]).offset < head).at(-2);
  const next = seams.filter((index) => lineStartOf(blocks[index]).offset > last.source.length - tail)[1];
  const start = lineStartOf(blocks[first ?? -1]);
  const growth = source.length - last.source.length;
  const end = next === undefined ? undefined : lineStartOf(blocks[next]);
  const part = source.slice(start.offset, end && end.offset + growth);
  let edited: RootContent[];
  try {
    edited = parsePart(part).children;
  } catch {
    return undefined;
  }
  if (codeIn(edited) !== codeIn(blocks.slice(first, next))) return undefined;

  const addedLines = start.line + part.split("\n").length - 1 - (end?.line ?? 0);
  return [
    ...copyOf(blocks.slice(0, first ?? 0)),
    ...movedBy(edited, start.line - 1, start.offset),
    ...movedBy(copyOf(blocks.slice(next ?? blocks.length)), addedLines, growth),
  ];
}

function lineStartOf(block: RootContent | undefined): { line: number; offset: number } {
  const { line = 1, column = 1, offset = 0 } = block?.position?.start ?? {};
  return { line, offset: offset - column + 1 };
}

function movedBy(blocks: RootContent[], lines: number, characters: number): RootContent[] {
  const move = ({ line, column, offset = 0 }: Point): Point => ({
    line: line + lines,
    column,
    offset: offset + characters,
  });
  for (const block of blocks) movePositions(block, move);
  return blocks;
}

function codeIn(children: RootContent[]): string {
  const code: string[] = [];
  eachNode({ type: "root", children }, (node) => {
    if (node.type === "code" || (node.type === "inlineCode" && node.value.startsWith("{"))) code.push(node.value);
  });
  return JSON.stringify(code);
}

/** Later passes change a tree in place. `structuredClone` takes several times as long. */
function copyOf<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copyOf) as Value;
  if (typeof value !== "object" || value === null) return value;
  const copy = { ...value };
  for (const key in copy) if (typeof copy[key] === "object") copy[key] = copyOf(copy[key]);
  return copy;
}
