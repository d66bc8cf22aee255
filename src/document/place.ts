import type { Node } from "mdast";
import type { VFile } from "vfile";

/** A spot in an author's file. Lines and columns count from 1; `file` is as messages should show it. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

/** Where a flag stands. Paths that are written there start from the working directory. */
export const COMMAND_LINE: Place = { file: "lit-diagrams", line: 0, column: 0 };

export const nameOf = (file: VFile): string => file.path ?? "<stdin>";

export const startOfFile = (file: VFile): Place => ({ file: nameOf(file), line: 1, column: 1 });

export function placeOf(node: Node, file: VFile): Place {
  const { line = 1, column = 1 } = node.position?.start ?? {};
  return { file: node.data?.file ?? nameOf(file), line, column };
}
