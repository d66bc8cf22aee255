import type { Root } from "mdast";
import type { VFile } from "vfile";
import { warn } from "../document/messages.ts";
import type { Chunk } from "../document/syntax.ts";
import type { Room } from "./runner/protocol.ts";

export function drawStringFigures(chunks: Chunk[], _tree: Root, file: VFile, _room: Room): void {
  for (const chunk of chunks) warn(file, "this version cannot draw tikzsd scripts", chunk);
}
