// The parser needs seconds to find that a block is too long. The plain cases can be seen from the starts of the lines.
import { LIMITS, TOO_MANY_INCLUDES } from "../limits.ts";
import type { Reporter } from "./syntax/reading.ts";

export const BLOCK_TOO_LONG = `this block is longer than the limit of ${LIMITS.blockLines} lines or ${LIMITS.blockSigns} signs of markup; split it`;

/** What each line of one list, quote or table starts with. A line of only bullets is a rule. */
const MARKER = /^(?:([-*+])[ \t]+[^-*\s]|\d{1,9}([.)])[ \t]|([>|]))/;
const OPENING_FENCE = /^(`{3,}|~{3,})[ \t]*[\w{][^`]*$/;

interface Block {
  start: number;
  goesOn(line: string): boolean;
}

function markerOf(line: string): string | undefined {
  return MARKER.exec(line)?.slice(1).join("");
}

function blockAt(line: string, start: number, lastFence: number): Block | undefined {
  const [, fence] = OPENING_FENCE.exec(line) ?? [];
  if (fence) {
    const closes = (each: string): boolean => each.trimStart().startsWith(fence);
    // One that is never closed is no fence.
    return start < lastFence ? { start, goesOn: (next) => !closes(next) } : undefined;
  }
  const marker = markerOf(line);
  if (!marker) return undefined;
  const isList = marker !== ">" && marker !== "|";
  return { start, goesOn: (next) => markerOf(next) === marker || (isList && /^( {4}|\t|$)/.test(next)) };
}

export function refuseWhatIsTooLong(source: string, reporter: Reporter): void {
  if (source.length < LIMITS.blockLines) return;
  const lines = source.split("\n");
  const lastFence = lines.findLastIndex((line) => /^(```|~~~)/.test(line));
  let block: Block | undefined;
  let includes = 0;
  for (const [index, line] of lines.entries()) {
    if (!block?.goesOn(line)) {
      block = lines.length - index > LIMITS.blockLines ? blockAt(line, index, lastFence) : undefined;
      if (line.startsWith("{{< include ") && ++includes > LIMITS.includes)
        reporter.fail(TOO_MANY_INCLUDES, { line: index + 1, column: 1 });
    } else if (index - block.start > LIMITS.blockLines && /^\S/.test(line))
      reporter.fail(BLOCK_TOO_LONG, { line: block.start + 1, column: 1 });
  }
}
