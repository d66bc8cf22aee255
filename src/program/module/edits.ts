import type { Node } from "@babel/types";
import type { MappedText } from "./mapped-text.ts";

interface Point {
  line: number;
  column: number;
  index: number;
}

/** Text of ours in place of a stretch of the author's, which may be empty. */
export interface Edit {
  start: Point;
  end: Point;
  text: string;
}

const START: Point = { line: 1, column: 0, index: 0 };
export const startOf = (node: Node): Point => node.loc?.start ?? START;
const endOf = (node: Node): Point => node.loc?.end ?? START;

export const insertBefore = (node: Node, text: string): Edit => ({ start: startOf(node), end: startOf(node), text });
export const insertAfter = (node: Node, text: string): Edit => ({ start: endOf(node), end: endOf(node), text });
export const replace = (node: Node, text: string): Edit => ({ start: startOf(node), end: endOf(node), text });

/** Appends `code` with the edits made. Edits at one spot keep their order; one inside a replacement is dropped. */
export function appendEdited(target: MappedText, code: MappedText, edits: Edit[]): void {
  let done = START;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start.index - b.start.index)) {
    if (start.index < done.index) continue;
    target.copyFrom(code, done, start.index);
    target.write(text, code.locate(start.line, start.column));
    done = end;
  }
  target.copyFrom(code, done, code.text.length);
}
