import type { Chunk } from "../../document/syntax.ts";
import { expandTabs } from "../../document/tabs.ts";

/** The Haskell report fixes this, and layout depends on it. */
const HASKELL_TAB_STOP = 8;

export function withHaskellTabs(chunk: Chunk): Chunk {
  if (chunk.language !== "haskell" && chunk.language !== "agda") return chunk;
  return { ...chunk, value: chunk.value.replace(/.+/g, (line) => expandTabs(line, HASKELL_TAB_STOP)) };
}
